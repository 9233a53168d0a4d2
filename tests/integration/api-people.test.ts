import { expect, test } from "vitest";
import { OPERATOR } from "@/lib/server/auth/actor";
import { openMessage } from "@/lib/server/email/sealed-message";
import { db } from "@/lib/server/infra/database";
import { revokeApiKey } from "@/lib/server/keys/revoke-api-key";
import { joinByInvitation } from "@/lib/server/users/accept-invitation";
import { inviteToTeam } from "@/lib/server/users/invite";
import { readInvitation } from "@/lib/server/users/read-invitation";
import { newCaller } from "../support/api-calls";
import { emailedToken } from "../support/outbox";
import { newTenant } from "../support/tenants";

const admin = await newCaller();
const account = { name: "Ada", password: "a long password" };

async function setUp() {
  const tenant = await newTenant();
  const own = await newCaller({ partner: tenant.slug });
  return { ...tenant, own, partner: `/partners/${tenant.slug}` };
}

test("an owner invited by a key joins the team, and no answer holds the link", async () => {
  const { partner } = await setUp();
  const email = "ada@example.com";
  const sent = await admin("POST", `${partner}/invitations`, { email, role: "owner" });
  const token = await emailedToken(email);
  const lists = ["invitations", "emails", "audit-log"];
  const answers = await Promise.all(lists.map((list) => admin("GET", `${partner}/${list}`)));
  expect(answers[0]!.body.items).toEqual([sent.body]);
  expect(JSON.stringify([sent, answers])).not.toContain(token);

  const { sealedMessage } = await db().email.findFirstOrThrow({ where: { to: email } });
  expect(openMessage(sealedMessage)).toMatchObject({ inviter: "Acme" });
  expect(await readInvitation(token)).toMatchObject({ invitedBy: "Acme" });

  await joinByInvitation(token, account);
  expect((await admin("GET", `${partner}/team`)).body.items[0]).toMatchObject({
    email,
    role: "owner",
  });
});

test("a partner's key manages editors and viewers, and nothing of an owner's", async () => {
  const { own, partner, owner, editor, viewer } = await setUp();
  const offer = { email: "boss@example.com", role: "owner" };
  const { id } = (await admin("POST", `${partner}/invitations`, offer)).body;
  const state = () =>
    Promise.all(
      ["team", "invitations"].map(async (list) => (await own("GET", `${partner}/${list}`)).body),
    );
  const before = await state();
  for (const [method, path, body] of [
    ["POST", "invitations", { email: "new@example.com", role: "owner" }],
    ["POST", "invitations", { ...offer, role: "viewer" }],
    ["DELETE", `invitations/${id}`],
    ["PATCH", `team/${editor.id}`, { role: "owner" }],
    ["PATCH", `team/${owner.id}`, { role: "viewer" }],
    ["DELETE", `team/${owner.id}`],
  ] as const) {
    expect((await own(method, `${partner}/${path}`, body)).status, path).toBe(403);
  }
  expect(await state()).toEqual(before);

  const promoted = await own("PATCH", `${partner}/team/${viewer.id}`, { role: "editor" });
  expect(promoted.body).toMatchObject({ email: viewer.email, role: "editor" });
  expect((await admin("DELETE", `${partner}/team/${owner.id}`)).status).toBe(409);
  await admin("PATCH", `${partner}/team/${editor.id}`, { role: "owner" });
  expect((await admin("DELETE", `${partner}/team/${owner.id}`)).status).toBe(204);
});

test("revoking a key withdraws its open invitations, and stops one that is under way", async () => {
  const { id: partnerId, slug, own, partner } = await setUp();
  const offer = (name: string) => ({ email: `${name}@${slug}.example`, role: "editor" });
  for (const name of ["joined", "open"]) await own("POST", `${partner}/invitations`, offer(name));
  await admin("POST", `${partner}/invitations`, offer("other"));
  await joinByInvitation(await emailedToken(offer("joined").email), account);

  const { id } = await db().apiKey.findFirstOrThrow({ where: { partnerId } });
  await revokeApiKey(OPERATOR, slug, id);
  const late = { kind: "key", id, label: "Late", partnerId, canWrite: true } as const;
  await expect(inviteToTeam(late, slug, offer("late"))).rejects.toThrow(/revoked/);
  expect((await admin("GET", `${partner}/invitations`)).body.items).toMatchObject([offer("other")]);
  expect((await admin("GET", `${partner}/team`)).body.items).toHaveLength(4);
});

test("members are invited all or none, and paged past any address", async () => {
  const { own, partner } = await setUp();
  const members = `${partner}/members`;
  const refused = await own("POST", members, { emails: ["kim@example.com", "lee"] });
  expect(refused.body.errors).toMatchObject([{ path: "emails.1" }]);

  const emails = ["Pat <O'Hara@example.com>", "zoe@example.com", "ZOE@example.com"];
  const { body } = await own("POST", members, { emails });
  expect(body).toMatchObject({
    invited: 2,
    members: [{ email: "o'hara@example.com" }, { email: "zoe@example.com" }],
  });
  const { nextCursor } = (await own("GET", `${members}?limit=1`)).body;
  expect((await own("GET", `${members}?cursor=${encodeURIComponent(nextCursor)}`)).body).toEqual({
    items: [body.members[1]],
    nextCursor: null,
  });

  await own("DELETE", `${members}/${body.members[0].id}`);
  expect((await own("GET", `${members}?search=hara`)).body.items).toEqual([]);
  await own("PUT", `${partner}/member-access`, { inviteOnly: true });
  expect((await own("GET", `${partner}/member-access`)).body).toEqual({ inviteOnly: true });
});
