import { hash, verify } from "@node-rs/argon2";
import { settings } from "@/lib/server/infra/settings";
import { AppError } from "@/lib/validation/errors";

/** The first step of every operation that checks or sets a password. */
export function requirePasswordSignIn(): void {
  const { PASSWORD_SIGN_IN, OIDC_NAME } = settings();
  if (PASSWORD_SIGN_IN) return;
  throw new AppError("forbidden", `Passwords are turned off here. Sign in with ${OIDC_NAME}.`);
}

/** Argon2id at OWASP's recommended cost: 19 MiB, two passes, one lane. */
export function hashPassword(password: string): Promise<string> {
  return hash(password, { memoryCost: 19_456, timeCost: 2, parallelism: 1 });
}

/** Takes as long without a hash as with one, so that timing does not reveal who has an account. */
export async function verifyPassword(
  stored: string | null | undefined,
  password: string,
): Promise<boolean> {
  if (stored) return verify(stored, password);
  await hashPassword(password);
  return false;
}
