import type { NewAdmin } from "@/lib/schemas/accounts";
import { namingSchema } from "@/lib/schemas/studio";
import type { Claim } from "@/lib/server/auth/session";
import { advisoryLock, db, type Transaction } from "@/lib/server/infra/database";
import { hashToken, randomToken } from "@/lib/server/infra/secrets";
import { settings } from "@/lib/server/infra/settings";
import { transaction } from "@/lib/server/infra/transaction";
import { storeStudioName } from "@/lib/server/studio/rename-studio";
import { AppError, parseInput } from "@/lib/validation/errors";
import { insertAdmin } from "./create-admin";

const LIFETIME_MS = 24 * 60 * 60 * 1000;

export async function hasAdmin(tx: Transaction = db()): Promise<boolean> {
  return (await tx.user.findFirst({ where: { isAdmin: true }, select: { id: true } })) !== null;
}

/** A link that creates the first admin; undefined once there is one. */
export async function createSetupLink(): Promise<string | undefined> {
  if (await hasAdmin()) return undefined;
  const token = randomToken();
  const expiresAt = new Date(Date.now() + LIFETIME_MS);
  await db().setupToken.create({ data: { hash: hashToken(token), expiresAt } });
  return new URL(`/setup?token=${token}`, settings().APP_URL).href;
}

export async function isSetupOpen(token: unknown, tx: Transaction = db()): Promise<boolean> {
  const where = { hash: hashToken(String(token)), expiresAt: { gt: new Date() } };
  return (await tx.setupToken.count({ where })) > 0 && !(await hasAdmin(tx));
}

/** Returns the claim for the new admin's first session, for which the link is the proof. */
export async function completeSetup(
  token: string,
  account: NewAdmin,
  studioName?: string,
): Promise<Claim> {
  const name = parseInput(namingSchema, { studioName }).studioName;
  return transaction(async (tx) => {
    await advisoryLock(tx, "setup");
    if (!(await isSetupOpen(token, tx))) {
      throw new AppError("forbidden", "This set-up link has been used or has expired.");
    }
    const actor = { kind: "operator", label: "First set-up" } as const;
    const { email } = await insertAdmin(tx, actor, account);
    if (name) await storeStudioName(tx, actor, name);
    return tx.user.findUniqueOrThrow({
      where: { email },
      select: { id: true, sessionEpoch: true },
    });
  });
}
