import { z } from "zod";
import { queueEmail } from "@/lib/server/email/queue-email";
import { db } from "@/lib/server/infra/database";
import type { Prisma } from "@/lib/server/infra/generated/client";
import { type RateLimit, spend } from "@/lib/server/infra/rate-limit";
import { transaction } from "@/lib/server/infra/transaction";
import { parseInput } from "@/lib/validation/errors";
import { emailAddress } from "@/lib/validation/text";
import { createLink, dropExpiredLinks } from "./links";

const LINK_MINUTES = 30;
const WINDOW = { seconds: 15 * 60, what: "requests for a sign-in link" };
const BY_ADDRESS: RateLimit = { ...WINDOW, name: "link-address", times: 60 };
const BY_EMAIL: RateLimit = { ...WINDOW, name: "link-email", times: 5 };

/** The portal that a visitor is on. */
export interface Visit {
  partnerId: string;
  themeId?: string;
  urlOf: (path: string) => string;
}

/** Emails a sign-in link. Someone who is not invited gets the same answer, and no mail. */
export async function requestLink(
  { partnerId, themeId, urlOf }: Visit,
  input: { email: unknown; next?: unknown },
  clientAddress: string,
): Promise<{ email: string }> {
  const { email } = parseInput(z.object({ email: emailAddress }), input);
  await spend(BY_ADDRESS, `${partnerId} ${clientAddress}`);
  await spend(BY_EMAIL, `${partnerId} ${email}`);
  await dropExpiredLinks(partnerId);

  if (await db().partner.count({ where: admitting(partnerId, email) })) {
    await transaction(async (tx) => {
      const path = await createLink(tx, {
        partnerId,
        email,
        next: input.next,
        minutes: LINK_MINUTES,
      });
      const message = { template: "signIn", url: urlOf(path), minutes: LINK_MINUTES } as const;
      await queueEmail(tx, { partnerId, themeId, to: email, message });
    });
  }
  return { email };
}

/** Matches the partner if its portal is open to this address. */
export function admitting(id: string, email: string): Prisma.PartnerWhereInput {
  return { id, OR: [{ inviteOnly: false }, { members: { some: { email } } }] };
}
