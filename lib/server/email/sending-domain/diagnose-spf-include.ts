import type { Diagnosis } from "@/lib/server/infra/diagnosis";
import { settings } from "@/lib/server/infra/settings";
import { evaluateInclude, spfLookup } from "./evaluate-spf";
import { spfInclude } from "./records";

/** Leaves a partner half of the ten lookups, for its own office mail and newsletters. */
const MODEST_LOOKUPS = 5;
const CURE =
  "Set MAIL_SPF_INCLUDE to the name that your mail provider gives for SPF, such as amazonses.com, or to one whose SPF record lists only your mail servers.";

/** Evaluates the name that partners are asked to put in their SPF records. */
export async function diagnoseSpfInclude(): Promise<Diagnosis> {
  const include = spfInclude();
  if (!include) return { status: "skipped", message: "No mail server is set." };
  const verdict = await evaluateInclude(spfLookup(), include).catch(() => undefined);
  if (!verdict) {
    return {
      status: "failed",
      message: `DNS did not answer for ${include}, or for a name in its SPF record.`,
      cure: "Check those names' DNS servers, and DNS_SERVERS if it is set.",
    };
  }
  if (verdict.fault) {
    return {
      // Mail still leaves, and an operator who named no include may have no use for one.
      status: settings().MAIL_SPF_INCLUDE ? "failed" : "warning",
      message: `Partners are not asked to include ${include}, because ${verdict.fault}.`,
      cure: CURE,
    };
  }
  const message = `${include} takes ${verdict.lookups} of the ten lookups in a partner's SPF record.`;
  return verdict.lookups > MODEST_LOOKUPS
    ? { status: "warning", message, cure: CURE }
    : { status: "ok", message };
}
