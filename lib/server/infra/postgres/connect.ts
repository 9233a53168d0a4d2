import pg from "pg";
import { SetupError } from "@/lib/server/infra/diagnosis";
import { settings } from "@/lib/server/infra/settings";
import { clientConfig } from "./client-config";

const ENCODING = "Percent-encode any of / ? # % in the password.";

/** By the error's code or message. The first that matches counts. */
const CURES: [RegExp, string][] = [
  [/ERR_INVALID_URL|URI malformed/, ENCODING],
  [/^(ENOENT|EACCES|EISDIR) .*(open|read)/, "Correct the path in sslrootcert, sslcert or sslkey."],
  [
    /ERR_TLS_CERT_ALTNAME/,
    "Use the host name that the certificate has, or set sslmode=verify-ca beside sslrootcert.",
  ],
  [/CERT_HAS_EXPIRED|CERT_NOT_YET/, "Renew the server's certificate, or set this machine's clock."],
  [
    /SELF_SIGNED|UNABLE_TO_(GET_ISSUER|VERIFY)|CERT_SIGNATURE/,
    "Download your provider's CA certificate, and add sslrootcert=/path/to/ca.pem to the URL. " +
      "To encrypt without checking who answers, set sslmode=no-verify.",
  ],
  [/does not support SSL/, "Turn TLS on at the server, or set sslmode=disable in the URL."],
  [
    /no encryption|SSL off|SSL.* required|connection is insecure/i,
    "Add sslmode=verify-full to the URL, and see that the server admits this machine's address.",
  ],
  [/pg_hba/, "Admit this machine's address in pg_hba.conf, or in your provider's firewall."],
  [/^28|password|authentication/i, `Check the URL's user and password. ${ENCODING}`],
  [/^3D000|no such database/, "Create the database, or correct its name in the URL."],
  [/^42501/, "As the database's owner, grant this role CONNECT on it."],
  [/^53300/, "Lower DATABASE_POOL_SIZE, or raise the server's max_connections."],
];

/**
 * A connection outside the pool, for work that outlasts its timeouts or precedes its schema. It has
 * the server's time zone, which says how release 0.1.0 stored its times.
 */
export async function connect(url: string, searchPath?: string): Promise<pg.Client> {
  try {
    const config = clientConfig(url, searchPath);
    const client = new pg.Client({ ...config, connectionTimeoutMillis: 10_000 });
    // A broken connection fails its next query, and must not end the process as well.
    client.on("error", () => undefined);
    await client.connect().catch((error: unknown) => {
      void client.end();
      throw error;
    });
    return client;
  } catch (cause) {
    const { code = "", message } = cause as NodeJS.ErrnoException;
    const [, cure] = CURES.find(([sign]) => sign.test(`${code} ${message}`)) ?? [];
    const { DATABASE_URL, DATABASE_DIRECT_URL } = settings();
    const isDirect = url === DATABASE_DIRECT_URL && url !== DATABASE_URL;
    throw new SetupError(
      `Cannot reach the database of ${isDirect ? "DATABASE_DIRECT_URL" : "DATABASE_URL"}: ${message || code}`,
      cure ?? "Check the URL's host and port, that the server runs, and any firewall on the way.",
      cause,
    );
  }
}

/** Ending the connection rolls back whatever `work` did not commit. */
export async function withConnection<T>(
  url: string,
  searchPath: string | undefined,
  work: (client: pg.Client) => Promise<T>,
): Promise<T> {
  const client = await connect(url, searchPath);
  return work(client).finally(() => client.end());
}
