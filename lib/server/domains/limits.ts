import type { RateLimit } from "@/lib/server/infra/rate-limit";

/** For each partner. Adding a domain counts too, since it sets off a check. */
export const CHECKS: RateLimit = {
  name: "domain-checks",
  times: 60,
  seconds: 600,
  what: "domain checks",
};
