import { db } from "@/lib/server/infra/database";
import type { Mail } from "@/lib/server/infra/mailer";
import { privateKeyOf } from "./dkim-key";

export interface Sender extends Pick<Mail, "dkim"> {
  address: string;
}

/** The partner's own address with the key that signs for it, while its domain is verified. */
export async function ownSender(partnerId: string): Promise<Sender | undefined> {
  const row = await db().sendingDomain.findFirst({
    where: { partnerId, verifiedAt: { not: null } },
  });
  const privateKey = row && privateKeyOf(row);
  if (!privateKey) return undefined;
  return {
    address: `${row.mailbox}@${row.domain}`,
    dkim: {
      domainName: row.domain,
      keySelector: row.selector,
      privateKey,
      // Amazon SES replaces both, which would break a signature that covers them.
      skipFields: "message-id:date",
    },
  };
}
