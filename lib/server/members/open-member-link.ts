import type { Mode } from "@/lib/routing/mode";
import { isAppError } from "@/lib/validation/errors";
import { findLink } from "./links";
import { type Redeemed, redeemLink } from "./redeem-link";
import type { Visit } from "./request-link";

/**
 * Uses up a link that a key made; undefined if it does not work. An emailed one is left alone,
 * since anyone can get one, and could sign a visitor in as themselves by linking to it.
 */
export async function openMemberLink(
  visit: Visit,
  token: unknown,
  deviceMode?: Mode,
): Promise<Redeemed | undefined> {
  if (!(await findLink(visit.partnerId, token))?.keyId) return undefined;
  return redeemLink(visit, token, deviceMode).catch((error: unknown) => {
    if (isAppError(error) && error.code === "unauthenticated") return undefined;
    throw error;
  });
}
