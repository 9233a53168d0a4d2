import { db } from "@/lib/server/infra/database";
import { hashToken } from "@/lib/server/infra/secrets";
import { type UserActor, userActor } from "./actor";
import { accountOf, decodeSession, linkSession, studioSession } from "./session";

/**
 * Who a request's cookies say is in the studio. Beside a link's cookie an account's is never read,
 * so that a link's session, even one that has ended, cannot act with the account's powers.
 */
export async function studioUserOf(
  cookie: (name: string) => string | undefined,
): Promise<UserActor | undefined> {
  const linkToken = cookie(linkSession().cookie);
  if (linkToken) return linkUserOf(linkToken);
  const session = await decodeSession(studioSession(), cookie(studioSession().cookie));
  const user = session && (await db().user.findUnique({ where: accountOf(session) }));
  return user ? userActor(user) : undefined;
}

async function linkUserOf(token: string): Promise<UserActor | undefined> {
  const session = await decodeSession(linkSession(), token);
  if (!session) return undefined;
  const link = await db().studioLink.findUnique({
    where: { id: session.claim.id, expiresAt: { gt: new Date() }, key: { revokedAt: null } },
  });
  if (!link) return undefined;
  const { email, partnerId, role, returnUrl } = link;
  // The same from one link to the next, since rate limits and unsaved edits go by it.
  const id = hashToken(`${partnerId} ${email}`).slice(0, 32);
  const person = userActor({ id, name: email, email, isAdmin: false });
  return { ...person, link: { partnerId, role, returnUrl } };
}
