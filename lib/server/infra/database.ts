import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { type Prisma, PrismaClient } from "./generated/client";
import { log } from "./log";
import { clientConfig } from "./postgres/client-config";
import type { Schema } from "./postgres/schema";
import { settings } from "./settings";
import { shared } from "./shared";

export type Transaction = Prisma.TransactionClient;

interface Connection {
  url: string;
  pool: pg.Pool;
  prisma: PrismaClient;
}

const state = shared<{ connection?: Connection }>("database", () => ({}));

/**
 * Prisma's adapter sends and reads times without their offsets, so they are right only in UTC.
 * PgBouncer carries both settings to whichever connection it lends, but refuses them as `options`.
 */
const SESSION = "SET TimeZone = 'UTC'; SET DateStyle = ISO";

export function connectDatabase(url: string, schema: Schema = { name: "public" }): void {
  const pool = new pg.Pool({
    ...clientConfig(url, schema.searchPath),
    onConnect: (client) => client.query(SESSION),
    max: settings().DATABASE_POOL_SIZE,
    connectionTimeoutMillis: 5000,
    query_timeout: 30_000,
    keepAlive: true,
  });
  pool.on("error", (err) => log().warn({ err }, "An idle database connection broke."));
  // A connection that breaks while in use fails its query, and must not end the process as well.
  pool.on("connect", (client) => client.on("error", () => undefined));
  const prisma = new PrismaClient({
    adapter: new PrismaPg(pool, { schema: schema.name }),
    transactionOptions: { maxWait: 10_000, timeout: 20_000 },
  });
  state.connection = { url, pool, prisma };
}

export async function disconnectDatabase(): Promise<void> {
  const { prisma, pool } = connection();
  await prisma.$disconnect();
  await pool.end();
  state.connection = undefined;
}

export function connection(): Connection {
  if (!state.connection) throw new Error("The database is not open. Serve with `tincture start`.");
  return state.connection;
}

export function db(): PrismaClient {
  return connection().prisma;
}

export function isUniqueViolation(error: unknown): boolean {
  return error instanceof Error && "code" in error && error.code === "P2002";
}

/** Locks a name until the transaction ends. Others that ask for it wait. */
export async function advisoryLock(tx: Transaction, name: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`;
}
