import { domainToUnicode } from "node:url";
import { z } from "zod";
import { label } from "@/lib/routing/slug";
import { domainName, MAX_DOMAINS } from "@/lib/schemas/domains";
import { sendingAddressSchema } from "@/lib/schemas/email";
import { section } from "@/lib/server/backup/partner/section";
import { isOurs } from "@/lib/server/domains/add-domain";
import { CHECK_QUEUE } from "@/lib/server/domains/check/check-due";
import { proofName, proofValue } from "@/lib/server/domains/records";
import { newDkimKey } from "@/lib/server/email/sending-domain/dkim-key";
import { enqueue } from "@/lib/server/infra/jobs";
import { themeIdOf } from "./themes";

/** Only the claims. Whether they hold is for DNS to say, and never for a file. */
export const DOMAINS = section({
  name: "domains",
  table: "Domain",
  join: `LEFT JOIN (SELECT id, name FROM "Theme") theme ON theme.id = t."themeId"`,
  // The first to go live becomes the primary one, and they are checked in this order.
  orderBy: `t."isPrimary" DESC, t.id`,
  most: MAX_DOMAINS,
  row: z.strictObject({ hostname: domainName, theme: label.nullable() }),
  computed: { theme: "theme.name" },
  async load(rows, target) {
    const { tx, partnerId, slug, notes } = target;
    for (const { hostname, theme } of rows) {
      const name = domainToUnicode(hostname);
      if (isOurs(hostname, slug)) {
        notes.push(`Left out the domain ${name}, which is part of this installation's own.`);
        continue;
      }
      const themeId = theme && themeIdOf(target, theme);
      await tx.domain.create({ data: { partnerId, hostname, themeId } });
      const proof = `${proofName(hostname)} TXT ${proofValue({ partnerId, hostname })}`;
      notes.push(`${name} is served once DNS has ${proof}`);
    }
    await enqueue(tx, CHECK_QUEUE, {});
  },
});

/** The DKIM key stays behind: with it, an archive's holder could sign mail that we did not send. */
export const SENDER = section({
  name: "sender",
  table: "SendingDomain",
  orderBy: "t.domain",
  most: 1,
  row: sendingAddressSchema,
  computed: { address: "t.mailbox || '@' || t.domain" },
  async load(rows, { tx, partnerId, notes }) {
    for (const { address } of rows) {
      const [mailbox = "", domain = ""] = address.split("@");
      await tx.sendingDomain.create({
        data: { partnerId, mailbox, domain, ...(await newDkimKey()) },
      });
      notes.push(`Mail is sent from ${address} once DNS has the new DKIM record on the Email tab.`);
    }
  },
});
