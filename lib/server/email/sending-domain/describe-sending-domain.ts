import { domainToUnicode } from "node:url";
import type { DnsRecord } from "@/lib/schemas/domains";
import type { SendingDomain } from "@/lib/server/infra/generated/client";
import { dkimName, inPieces } from "./records";

export interface SendingDomainView {
  /** With its domain in Unicode, as people write it. */
  address: string;
  isVerified: boolean;
  checkedAt: Date | null;
  records: DnsRecord[];
  problems: string[];
}

export function describeSendingDomain(row: SendingDomain): SendingDomainView {
  const { domain, checkedAt, dkimProblem, spfProblem, foundSpf, proposedSpf } = row;
  const record = (purpose: string, name: string, value: string, found: boolean): DnsRecord => ({
    type: "TXT",
    purpose,
    name,
    value,
    valueInPieces: inPieces(value),
    found: checkedAt ? found : undefined,
  });
  return {
    address: `${row.mailbox}@${domainToUnicode(domain)}`,
    isVerified: row.verifiedAt !== null,
    checkedAt,
    records: [
      record("DKIM signature", dkimName(row), `v=DKIM1; k=rsa; p=${row.publicKey}`, !dkimProblem),
      ...(proposedSpf
        ? [record("SPF sender list", domain, proposedSpf, proposedSpf === foundSpf)]
        : []),
    ],
    problems: [dkimProblem, spfProblem].filter((problem) => problem !== null),
  };
}
