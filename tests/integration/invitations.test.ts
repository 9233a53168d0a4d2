import { expect, test } from "vitest";
import { OPERATOR } from "@/lib/server/auth/actor";
import { checkCredentials } from "@/lib/server/auth/check-credentials";
import { db } from "@/lib/server/infra/database";
import { listPartners } from "@/lib/server/partners/list-partners";
import { acceptInvitation, joinByInvitation } from "@/lib/server/users/accept-invitation";
import { authenticateOidcUser } from "@/lib/server/users/authenticate-oidc-user";
import { changeRole } from "@/lib/server/users/change-role";
import { inviteAdmin, inviteToTeam } from "@/lib/server/users/invite";
import { listInvitations } from "@/lib/server/users/list-invitations";
import { listTeam } from "@/lib/server/users/list-team";
import { removeFromTeam } from "@/lib/server/users/remove-from-team";
import { withdrawInvitation } from "@/lib/server/users/withdraw-invitation";
import { emailedToken } from "../support/outbox";
import { outcome } from "../support/refusals";
import { newTenant } from "../support/tenants";

const [acme, globex] = [await newTenant(), await newTenant("Globex")];
const account = { name: "Nia", password: "a long enough password" };

async function invite(email: string, { slug, owner } = acme, role = "editor") {
  const { id } = await inviteToTeam(owner, slug, { email, role });
  return { id, token: await emailedToken(email) };
}

test("an invitation makes one account with its role, however many use it at once", async () => {
  await inviteToTeam(acme.owner, acme.slug, { email: " Nia <NIA@Example.com>", role: "editor" });
  const token = await emailedToken("nia@example.com");
  expect(await outcome(joinByInvitation(token, { ...account, password: "short" }))).toBe("invalid");
  const tries = await Promise.all([1, 2, 3].map(() => outcome(joinByInvitation(token, account))));
  expect(tries.sort()).toEqual(["done", "not_found", "not_found"]);

  const { id } = await checkCredentials({ ...account, email: "nia@example.com" }, "192.0.2.1");
  expect(await listTeam(acme.viewer, acme.slug)).toContainEqual({
    id,
    name: "Nia",
    email: "nia@example.com",
    role: "editor",
    keys: [],
  });
  expect(await outcome(invite("nia@example.com"))).toBe("conflict");
});

test("an invitation names the partner and the role", async () => {
  await invite("named@example.com", globex, "viewer");
  const { subject } = await db().email.findFirstOrThrow({ where: { to: "named@example.com" } });
  expect(subject).toBe("You are invited to join Globex on Tincture as a viewer");
});

test("only owners invite and withdraw, and only admins invite admins", async () => {
  const input = { email: "who@example.com", role: "owner" };
  expect(await outcome(inviteToTeam(acme.editor, acme.slug, input))).toBe("forbidden");
  expect(await outcome(inviteToTeam(globex.owner, acme.slug, input))).toBe("not_found");
  expect(await outcome(inviteToTeam(acme.owner, acme.slug, { ...input, role: "admin" }))).toBe(
    "invalid",
  );
  expect(await outcome(inviteAdmin(acme.owner, input))).toBe("forbidden");
  expect(await outcome(listInvitations(acme.owner, null))).toBe("forbidden");

  const { id, token } = await invite(input.email);
  expect(await outcome(withdrawInvitation(globex.owner, globex.slug, id))).toBe("not_found");
  expect(await outcome(withdrawInvitation(acme.editor, acme.slug, id))).toBe("forbidden");
  await withdrawInvitation(acme.owner, acme.slug, id);
  expect(await outcome(joinByInvitation(token, account))).toBe("not_found");

  await inviteAdmin(OPERATOR, input);
  const admin = await joinByInvitation(await emailedToken(input.email), account);
  expect(await db().user.findUnique({ where: admin })).toMatchObject({ isAdmin: true });
});

test("inviting claims no address, and keeps the link out of the partner's mail", async () => {
  const email = "unclaimed@example.com";
  const answer = await inviteToTeam(acme.owner, acme.slug, { email, role: "viewer" });
  const seen = JSON.stringify([answer, await listInvitations(acme.owner, acme.slug)]);
  expect(seen).not.toContain(await emailedToken(email));
  expect(await db().user.count({ where: { email } })).toBe(0);
  expect(await db().email.findMany({ where: { to: email } })).toMatchObject([{ partnerId: null }]);
});

test("a link cannot take over an account, whose holder can join a second partner with it", async () => {
  const { token } = await invite(globex.editor.email, acme, "viewer");
  const before = await db().user.findUnique({ where: { id: globex.editor.id } });
  expect(await outcome(joinByInvitation(token, account))).toBe("conflict");
  expect(await outcome(acceptInvitation(acme.owner, token))).toBe("forbidden");
  expect((await listPartners(globex.editor)).items).toHaveLength(1);

  await acceptInvitation(globex.editor, token);
  expect((await listPartners(globex.editor)).items).toHaveLength(2);
  expect(await db().user.findUnique({ where: { id: globex.editor.id } })).toEqual(before);
});

test("a link ends when it is replaced or expires", async () => {
  const first = await invite("late@example.com");
  const second = await invite("late@example.com");
  expect(await outcome(joinByInvitation(first.token, account))).toBe("not_found");
  await db().invitation.update({
    where: { id: second.id },
    data: { expiresAt: new Date(Date.now() - 1) },
  });
  expect(await outcome(joinByInvitation(second.token, account))).toBe("not_found");
  expect(await listInvitations(acme.owner, acme.slug)).toContainEqual(
    expect.objectContaining({ id: second.id, expired: true }),
  );
});

test("an owner who is demoted or removed leaves no invitation behind", async () => {
  const team = await newTenant();
  for (const { id } of [team.editor, team.viewer])
    await changeRole(team.owner, team.slug, id, { role: "owner" });
  for (const owner of [team.owner, team.editor, team.viewer])
    await invite(`by-${owner.email}`, { ...team, owner });
  await changeRole(team.owner, team.slug, team.editor.id, { role: "editor" });
  await removeFromTeam(team.owner, team.slug, team.viewer.id);
  expect(await listInvitations(team.owner, team.slug)).toMatchObject([
    { email: `by-${team.owner.email}` },
  ]);
});

test("single sign-on admits only the verified address of a user or an invitee", async () => {
  const email = "kim@example.com";
  await invite(email);
  for (const claims of [
    { email },
    { email, email_verified: false },
    { email, email_verified: "false" },
    { email: `other <${email}>`, email_verified: true },
    { email: "\u212Aim@example.com", email_verified: true },
    { email: "stranger@example.com", email_verified: true },
  ]) {
    expect(await authenticateOidcUser(claims)).toBeUndefined();
  }
  const claim = await authenticateOidcUser({
    email: "Kim@Example.com",
    email_verified: true,
    name: "Kim",
  });
  expect(await listTeam(acme.owner, acme.slug)).toContainEqual({
    id: claim!.id,
    name: "Kim",
    email,
    role: "editor",
    keys: [],
  });
  expect(await authenticateOidcUser({ email, email_verified: "true" })).toEqual(claim);
});
