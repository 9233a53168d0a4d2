import ipaddr from "ipaddr.js";
import type { QueryConfig } from "pg";
import { RateLimiterPostgres, type RateLimiterRes } from "rate-limiter-flexible";
import { AppError } from "@/lib/validation/errors";
import { connection } from "./database";
import { hashToken } from "./secrets";
import { shared } from "./shared";

/** At most `times` in any window of `seconds`, counted in the database for all servers. */
export interface RateLimit {
  name: string;
  times: number;
  seconds: number;
  /** What there was too much of, as in "Too many sign-in attempts". */
  what: string;
}

function limiter({ name, times, seconds }: RateLimit): RateLimiterPostgres {
  return shared(
    `rateLimit:${name}`,
    () =>
      new RateLimiterPostgres({
        // Without the statement's name, which a transaction pooler's next connection would not know.
        storeClient: {
          query: ({ text, values }: QueryConfig) => connection().pool.query(text, values),
        },
        storeType: "pool",
        tableName: "RateLimit",
        tableCreated: true,
        keyPrefix: name,
        points: times,
        duration: seconds,
      }),
  );
}

/** Counts one use by `who`, and throws `rate_limited` past the limit. */
export async function consumeRateLimit(limit: RateLimit, who: string): Promise<void> {
  try {
    await limiter(limit).consume(hashToken(who));
  } catch (refusal) {
    if (refusal instanceof Error) throw refusal;
    const retryAfter = Math.max(1, Math.ceil((refusal as RateLimiterRes).msBeforeNext / 1000));
    const wait =
      retryAfter > 90 ? `${Math.ceil(retryAfter / 60)} minutes` : `${retryAfter} seconds`;
    throw new AppError("rate_limited", `Too many ${limit.what}. Try again in ${wait}.`, {
      details: { retryAfter },
    });
  }
}

/** Takes back one use, for limits that should count only failures. */
export async function refundRateLimit(limit: RateLimit, who: string): Promise<void> {
  await limiter(limit).reward(hashToken(who));
}

/**
 * Whom a limit on a caller's address counts. An IPv6 subscriber has a whole /64 to call from, so
 * that is one caller; an IPv4 address stays its own, also when it arrives wrapped in IPv6.
 */
export function networkOf(address: string): string {
  // Some proxies add the caller's port, which changes with every connection.
  const bare = address.replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, "$1$2");
  if (!ipaddr.IPv6.isValid(bare)) return bare;
  const parsed = ipaddr.IPv6.parse(bare);
  const wrapsIPv4 = ["ipv4Mapped", "rfc6052", "rfc6145"].includes(parsed.range());
  if (wrapsIPv4) return parsed.toByteArray().slice(-4).join(".");
  return `${new ipaddr.IPv6(parsed.parts.fill(0, 4)).toString()}/64`;
}
