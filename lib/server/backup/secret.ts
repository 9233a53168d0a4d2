import { scryptSync } from "node:crypto";
import { adoptAuthSecret, authSecret, hasAuthSecret } from "@/lib/server/infra/secrets";
import { settings } from "@/lib/server/infra/settings";
import { AppError } from "@/lib/validation/errors";
import type { Manifest } from "./manifest";

type Secret = Manifest["secret"];

/** Stretched, because an operator's secret may be a phrase. */
function fingerprintOf(secret: string): string {
  return scryptSync(secret, "backup fingerprint", 16).toString("hex");
}

/** A generated secret exists nowhere else, so it travels. One that the operator set stays theirs. */
export function describeSecret(): Secret {
  if (!hasAuthSecret()) return undefined;
  const generated = settings().AUTH_SECRET ? undefined : authSecret();
  return { fingerprint: fingerprintOf(authSecret()), generated };
}

/** Refuses a target that could not open the backup's DKIM keys, webhook secrets and mail. */
export function requireSecret(secret: Secret, path: string): void {
  if (!secret || canAdopt(secret)) return;
  if (hasAuthSecret() && fingerprintOf(authSecret()) === secret.fingerprint) return;
  const remedy = secret.generated
    ? `Unset AUTH_SECRET, or set it to "generated" from \`tar -xzOf ${path} manifest.json\`.`
    : "Set AUTH_SECRET as it was where the backup was made.";
  throw new AppError(
    "conflict",
    `The backup's DKIM keys, webhook secrets and queued mail are encrypted under another secret. ${remedy} ` +
      "To restore without them, add --ignore-secret.",
  );
}

function canAdopt(secret: Secret): secret is Required<NonNullable<Secret>> {
  return secret?.generated !== undefined && !settings().AUTH_SECRET;
}

/** Shows now that the secret can be written, and returns a function that writes it. */
export function prepareSecret(secret: Secret): () => void {
  if (!canAdopt(secret)) return () => undefined;
  adoptAuthSecret(authSecret());
  return () => adoptAuthSecret(secret.generated);
}
