import { signInSchema } from "@/lib/schemas/accounts";
import { db } from "@/lib/server/infra/database";
import {
  consumeRateLimit,
  networkOf,
  type RateLimit,
  refundRateLimit,
} from "@/lib/server/infra/rate-limit";
import { AppError, parseInput } from "@/lib/validation/errors";
import { requirePasswordSignIn, verifyPassword } from "./passwords";
import type { Claim } from "./session";

const WINDOW = { seconds: 15 * 60, what: "sign-in attempts" };
const BY_ADDRESS: RateLimit = { ...WINDOW, name: "sign-in-address", times: 100 };
// Tight for one account from one address, so a stranger cannot cheaply lock its owner out.
const BY_PAIR: RateLimit = { ...WINDOW, name: "sign-in-pair", times: 10 };
const BY_ACCOUNT: RateLimit = { ...WINDOW, name: "sign-in-account", times: 50 };

/** The user with this email and password. Failed attempts are rate-limited. */
export async function checkCredentials(input: unknown, clientAddress: string): Promise<Claim> {
  requirePasswordSignIn();
  const { email, password } = parseInput(signInSchema, input);
  const network = networkOf(clientAddress);
  const counters: [RateLimit, string][] = [
    [BY_ADDRESS, network],
    [BY_PAIR, `${email} ${network}`],
    [BY_ACCOUNT, email],
  ];
  // Counted before the check and refunded after it, so that parallel guesses cannot slip past.
  for (const counter of counters) await consumeRateLimit(...counter);

  const user = await db().user.findUnique({ where: { email } });
  if (!(await verifyPassword(user?.passwordHash, password)) || !user) {
    throw new AppError("unauthenticated", "That email and password do not match an account.");
  }
  await Promise.all(counters.map((counter) => refundRateLimit(...counter)));
  return { id: user.id, sessionEpoch: user.sessionEpoch };
}
