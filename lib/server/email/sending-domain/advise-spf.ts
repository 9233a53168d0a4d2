import type { SendingDomain } from "@/lib/server/infra/generated/client";
import { evaluateInclude, evaluateSpf, spfLookup, spfRecords } from "./evaluate-spf";
import { allows, spfInclude, spfValue, withoutInclude } from "./records";

type SpfAdvice = Pick<SendingDomain, "foundSpf" | "proposedSpf" | "spfProblem">;

const NO_ADVICE: SpfAdvice = { foundSpf: null, proposedSpf: null, spfProblem: null };
const NOT_NEEDED = "The DKIM record is enough to send from this address.";

/**
 * A faulty SPF record fails all of a company's mail, not only ours. So a record is proposed only
 * after it has been evaluated as a receiver would.
 */
export async function adviseSpf(domain: string): Promise<SpfAdvice> {
  const include = spfInclude();
  // In that very domain, the include would be a loop.
  if (!include || include === domain) return NO_ADVICE;
  const advice = await advise(domain, include).catch(() => ({
    spfProblem: `Leave your SPF record as it is for now: DNS did not answer for it, or for a name that it needs. ${NOT_NEEDED}`,
  }));
  return { ...NO_ADVICE, ...advice };
}

async function advise(domain: string, include: string): Promise<Partial<SpfAdvice>> {
  const lookup = spfLookup();
  const [[found, ...more], ours] = await Promise.all([
    spfRecords(lookup, domain),
    evaluateInclude(lookup, include),
  ]);
  if (more.length > 0) {
    return { spfProblem: "There are several SPF records, which voids them all. Merge them." };
  }
  const foundSpf = found?.replace(/[^ -~]/g, " ") ?? null;
  const current = found ? await evaluateSpf(lookup, domain, found) : undefined;

  if (found && allows(found, include) && (ours.fault || current?.fault)) {
    const proposedSpf = withoutInclude(found, include);
    const harm = `It harms all of your domain's email, because ${ours.fault ?? current?.fault}. ${NOT_NEEDED}`;
    // What is left would say that nobody sends for the domain.
    if (/^v=spf1( [-~?]all)?$/i.test(proposedSpf)) {
      return { foundSpf, spfProblem: `Delete your SPF record. ${harm}` };
    }
    if (!(await evaluateSpf(lookup, domain, proposedSpf)).fault) {
      const spfProblem = `Take include:${include} out of your SPF record. ${harm}`;
      return { foundSpf, proposedSpf, spfProblem };
    }
  }
  if (current?.fault) {
    const spfProblem = `Your SPF record fails for all of your domain's email, because ${current.fault}.`;
    return { foundSpf, spfProblem };
  }
  if (current?.records.some((record) => allows(record, include))) {
    return { foundSpf, proposedSpf: foundSpf };
  }

  const proposedSpf = spfValue(foundSpf, include);
  const fault = ours.fault ?? (await evaluateSpf(lookup, domain, proposedSpf)).fault;
  if (fault) {
    const spfProblem = `Leave your SPF record as it is. With include:${include}, it would harm all of your domain's email, because ${fault}. ${NOT_NEEDED}`;
    return { foundSpf, spfProblem };
  }
  const spfProblem = found
    ? `The SPF record does not include ${include}. Edit that record; do not add a second one.`
    : "The SPF record was not found. When you add it, also list whatever else sends your domain's email.";
  return { foundSpf, proposedSpf, spfProblem };
}
