import { z } from "zod";
import { profileSchema } from "@/lib/schemas/accounts";
import { userActor } from "@/lib/server/auth/actor";
import { withAccessLock } from "@/lib/server/auth/change-access";
import type { Claim } from "@/lib/server/auth/session";
import { log } from "@/lib/server/infra/log";
import { settings } from "@/lib/server/infra/settings";
import { emailAddress } from "@/lib/validation/text";
import { grantInvitedAccess, stillOpen } from "./accept-invitation";

const personSchema = z.object({
  // Checked as given: tidying `Name <address>` or folding a Kelvin sign could yield another's address.
  email: z.string().regex(z.regexes.html5Email).pipe(emailAddress),
  // Some providers send the boolean as text.
  email_verified: z.literal([true, "true"]).optional().catch(undefined),
  name: profileSchema.shape.name.optional().catch(undefined),
});

/**
 * The user whose address an OpenID Connect provider vouches for. Someone who has only been invited
 * gets an account without a password, and the roles offered. Anyone else gets nothing.
 */
export async function authenticateOidcUser(claims: unknown): Promise<Claim | undefined> {
  const person = personSchema.safeParse(claims).data;
  if (!person) return refuse("The provider sent no usable email claim.");
  if (!person.email_verified && !settings().OIDC_TRUST_EMAIL) {
    return refuse("The provider does not say that the address is verified. See OIDC_TRUST_EMAIL.");
  }
  const { email, name = email.replace(/@.*/, "") } = person;
  return withAccessLock(async (tx) => {
    const known = await tx.user.findUnique({
      where: { email },
      select: { id: true, sessionEpoch: true },
    });
    if (known) return known;
    const invitations = await tx.invitation.findMany({ where: { email, ...stillOpen() } });
    if (invitations.length === 0) return refuse("The address has no account and no invitation.");
    const user = await tx.user.create({ data: { email, name } });
    for (const invitation of invitations) await grantInvitedAccess(tx, userActor(user), invitation);
    return { id: user.id, sessionEpoch: user.sessionEpoch };
  });
}

function refuse(reason: string): undefined {
  log().warn({ reason }, "Single sign-on was refused.");
}
