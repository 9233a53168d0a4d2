import { createHash, randomBytes } from "node:crypto";
import {
  existsSync,
  linkSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { settings } from "./settings";

export function randomToken(): string {
  return randomBytes(32).toString("base64url");
}

/** How a random token is stored. It needs no salt or stretching, being 256 random bits. */
export function hashToken(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}

function pathOf(dataDir: string, name: string): string {
  return join(/* turbopackIgnore: true */ dataDir, "secrets", name);
}

function writeDraft(path: string, secret: string): string {
  const draft = `${path}.${process.pid}`;
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  writeFileSync(draft, secret, { mode: 0o600, flush: true });
  return draft;
}

/** A secret that is generated once and kept in `dataDir`. */
export function keptSecret(dataDir: string, name: string): string {
  const path = pathOf(dataDir, name);
  if (!existsSync(path)) {
    const draft = writeDraft(path, randomToken());
    try {
      // Linking fails if the name exists, so of two first starts both keep the same secret.
      linkSync(draft, path);
    } catch (error) {
      if (!existsSync(path)) throw error;
    } finally {
      rmSync(draft);
    }
  }
  return readFileSync(path, "utf8").trim();
}

/** A generated one is read each time, because a restore replaces it under a running server. */
export function authSecret(): string {
  const { AUTH_SECRET, DATA_DIR } = settings();
  return AUTH_SECRET ?? keptSecret(DATA_DIR, "auth");
}

export function hasAuthSecret(): boolean {
  const { AUTH_SECRET, DATA_DIR } = settings();
  return AUTH_SECRET !== undefined || existsSync(pathOf(DATA_DIR, "auth"));
}

/** Puts another installation's generated secret in the place of ours. */
export function adoptAuthSecret(secret: string): void {
  const path = pathOf(settings().DATA_DIR, "auth");
  renameSync(writeDraft(path, secret), path);
}
