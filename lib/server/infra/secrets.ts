import { createHash, randomBytes } from "node:crypto";
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { settings } from "./settings";
import { shared } from "./shared";

export function randomToken(): string {
  return randomBytes(32).toString("base64url");
}

/** How a random token is stored. It needs no salt or stretching, being 256 random bits. */
export function hashToken(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}

/** A secret that is generated once and kept in `dataDir`. */
export function keptSecret(dataDir: string, name: string): string {
  const path = join(/* turbopackIgnore: true */ dataDir, "secrets", name);
  if (!existsSync(path)) {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    const draft = `${path}.${process.pid}`;
    writeFileSync(draft, randomToken(), { mode: 0o600, flush: true });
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

export function authSecret(): string {
  const { AUTH_SECRET, DATA_DIR } = settings();
  return AUTH_SECRET ?? shared("authSecret", () => keptSecret(DATA_DIR, "auth"));
}
