import { existsSync, readFileSync } from "node:fs";
import { type ConnectionOptions, rootCertificates } from "node:tls";
import pg from "pg";

/** Where systems keep their certificate authorities. Node goes by a list of its own. */
const SYSTEM_BUNDLES = [
  "/etc/ssl/certs/ca-certificates.crt",
  "/etc/pki/tls/certs/ca-bundle.crt",
  "/etc/ssl/ca-bundle.pem",
  "/etc/ssl/cert.pem",
];

export function parametersOf(url: string): URLSearchParams {
  // Not `new URL`, which refuses the empty host of a Unix socket's URL.
  return new URLSearchParams(/\?(.*)/.exec(url)?.[1]);
}

/** The driver's options for a URL as providers hand them out. `searchPath` names one schema. */
export function clientConfig(url: string, searchPath?: string): pg.ClientConfig {
  const given = parametersOf(url);
  const changes: Record<string, string | undefined> = {};
  const config: pg.ClientConfig = {};
  const mode = given.get("sslmode") ?? "";

  if (given.get("sslrootcert") === "system") {
    config.ssl = systemTls(given);
    for (const name of ["ssl", "sslmode", "sslrootcert", "sslcert", "sslkey"]) {
      changes[name] = undefined;
    }
  } else if (mode === "verify-ca" && given.has("sslrootcert")) {
    // Otherwise the driver checks the host's name too, which this mode is chosen to leave out.
    changes.uselibpqcompat = "true";
  } else if (/^(prefer|require|verify-ca)$/.test(mode) && !given.has("uselibpqcompat")) {
    // What the driver takes them for, with a long warning that it will one day verify nothing.
    changes.sslmode = "verify-full";
  }

  if (searchPath !== undefined) {
    const path = pg.escapeIdentifier(searchPath).replace(/[\s\\]/g, "\\$&");
    const others = given.get("options") ?? process.env.PGOPTIONS ?? "";
    config.options = `${others} -c search_path=${path}`.trim();
    changes.options = undefined;
  }
  return { ...config, connectionString: withParameters(url, changes) };
}

function systemTls(given: URLSearchParams): ConnectionOptions {
  const read = (path?: string | null): string | undefined =>
    path ? readFileSync(/* turbopackIgnore: true */ path, "utf8") : undefined;
  const { SSL_CERT_FILE, NODE_EXTRA_CA_CERTS } = process.env;
  const bundles = [SSL_CERT_FILE || SYSTEM_BUNDLES.find(existsSync), NODE_EXTRA_CA_CERTS];
  return {
    ca: [...rootCertificates, ...bundles.flatMap((path) => read(path) ?? [])],
    cert: read(given.get("sslcert")),
    key: read(given.get("sslkey")),
  };
}

/** Leaves the rest as it was typed, since the driver forgives what encoding it again would spoil. */
function withParameters(url: string, changes: Record<string, string | undefined>): string {
  const [address = "", query = ""] = url.split(/\?(.*)/);
  const kept = query.split("&").filter((pair) => pair && !(pair.replace(/=.*/, "") in changes));
  const added = Object.entries(changes).flatMap(([name, value]) =>
    value ? `${name}=${value}` : [],
  );
  return [address, [...kept, ...added].join("&")].filter(Boolean).join("?");
}
