import { expect, onTestFinished, test } from "vitest";
import { db } from "@/lib/server/infra/database";
import { settings } from "@/lib/server/infra/settings";
import { inviteMembers } from "@/lib/server/members/invite-members";
import { localPath } from "@/lib/server/members/links";
import { listMembers } from "@/lib/server/members/list-members";
import { redeemLink } from "@/lib/server/members/redeem-link";
import { removeMember } from "@/lib/server/members/remove-member";
import { requestLink } from "@/lib/server/members/request-link";
import { setMemberAccess } from "@/lib/server/members/set-member-access";
import { newTenant } from "../support/tenants";

const visitTo = ({ id }) => ({ partnerId: id, urlOf: (path) => `https://portal.example${path}` });

/** The token that would be emailed, if any. */
async function tokenFor(tenant, email) {
  let token;
  const urlOf = (path) => ((token = path.split("=")[1]), visitTo(tenant).urlOf(path));
  await requestLink({ partnerId: tenant.id, urlOf }, { email }, "192.0.2.1");
  return token;
}

test("a link works once, even when used twice at the same moment", async () => {
  const acme = await newTenant();
  const token = await tokenFor(acme, "kim@example.com");
  const uses = await Promise.allSettled([1, 2, 3].map(() => redeemLink(visitTo(acme), token)));
  expect(uses.filter(({ status }) => status === "fulfilled")).toHaveLength(1);
});

test("an expired link is refused", async () => {
  const acme = await newTenant();
  const token = await tokenFor(acme, "kim@example.com");
  await db().signInLink.updateMany({
    where: { partnerId: acme.id },
    data: { expiresAt: new Date(0) },
  });
  await expect(redeemLink(visitTo(acme), token)).rejects.toThrow("expired");
});

test("by invitation, strangers get no mail and their earlier links stop working", async () => {
  const acme = await newTenant();
  const earlier = await tokenFor(acme, "stranger@example.com");
  await setMemberAccess(acme.owner, acme.slug, true);
  await inviteMembers(acme.owner, acme.slug, { emails: "Kim@Example.com" });

  expect(await tokenFor(acme, "stranger@example.com")).toBeUndefined();
  await expect(redeemLink(visitTo(acme), earlier)).rejects.toMatchObject({
    code: "unauthenticated",
  });
  await expect(
    redeemLink(visitTo(acme), await tokenFor(acme, "kim@example.com")),
  ).resolves.toBeDefined();
});

test("one address gets five links in a quarter of an hour", async () => {
  const acme = await newTenant();
  for (let count = 0; count < 5; count++) await tokenFor(acme, "kim@example.com");
  await expect(tokenFor(acme, "kim@example.com")).rejects.toMatchObject({ code: "rate_limited" });
  expect(await tokenFor(acme, "lee@example.com")).toBeDefined();
});

test("strangers who use up the hour's mail neither stop nor delay members, nor learn who they are", async () => {
  const acme = await newTenant();
  await redeemLink(visitTo(acme), await tokenFor(acme, "kim@example.com"));
  await inviteMembers(acme.owner, acme.slug, { emails: "lee@example.com" });
  const { MAIL_HOURLY_LIMIT, SMTP_URL } = settings();
  onTestFinished(() => void Object.assign(settings(), { MAIL_HOURLY_LIMIT, SMTP_URL }));
  // No worker runs, so the mail stays in its queue.
  Object.assign(settings(), { MAIL_HOURLY_LIMIT: 3, SMTP_URL: "smtp://127.0.0.1:1" });

  for (const name of ["junk1", "junk2", "junk3", "kim", "lee"]) {
    const email = `${name}@example.com`;
    expect(await requestLink(visitTo(acme), { email }, "192.0.2.1")).toEqual({ email });
  }
  const inOrder = await db().$queryRaw<{ name: string }[]>`
    SELECT split_part("to", '@', 1) AS name FROM pgboss.job JOIN "Email" ON "Email".id::text = data->>'id'
    ORDER BY priority DESC, created_on`;
  expect(inOrder.map(({ name }) => name)).toEqual(["kim", "lee", "junk1", "junk2"]);
  expect(await db().signInLink.count({ where: { email: "junk3@example.com" } })).toBe(0);
});

test("requests for links are counted for a whole /64", async () => {
  const acme = await newTenant();
  await setMemberAccess(acme.owner, acme.slug, true);
  const ask = (n, from) => requestLink(visitTo(acme), { email: `u${n}@example.com` }, from);
  await Promise.all(Array.from({ length: 60 }, (_, n) => ask(n, `2001:db8:0:1::${n}`)));
  await expect(ask(60, "2001:db8:0:1:f::")).rejects.toMatchObject({ code: "rate_limited" });
  await expect(ask(60, "2001:db8:0:2::1")).resolves.toBeDefined();
});

test("invitations are read as pasted, and one bad address stops them all", async () => {
  const { owner, slug } = await newTenant();
  await expect(inviteMembers(owner, slug, { emails: "a@example.com, b@@example" })).rejects.toThrow(
    "“b@@example” is not",
  );
  await inviteMembers(owner, slug, {
    emails: '"Lee, Kim" <Kim@example.com>;\r\nAl\t"al_b@example.com"\nkim@example.com.',
  });
  const emailsFor = async (search?) =>
    (await listMembers(owner, slug, { search })).items.map(({ email }) => email);
  expect(await emailsFor()).toEqual(["al_b@example.com", "kim@example.com"]);
  expect(await emailsFor("_")).toEqual(["al_b@example.com"]);
});

test("only a partner's own owner removes its members", async () => {
  const [acme, other] = [await newTenant(), await newTenant()];
  await inviteMembers(acme.owner, acme.slug, { emails: "kim@example.com" });
  const [{ id }] = (await listMembers(acme.viewer, acme.slug)).items;
  await expect(removeMember(other.owner, other.slug, id)).rejects.toMatchObject({
    code: "not_found",
  });
  await expect(removeMember(acme.editor, acme.slug, id)).rejects.toMatchObject({
    code: "forbidden",
  });
  await removeMember(acme.owner, acme.slug, id);
  expect(await db().signInLink.count({ where: { partnerId: acme.id } })).toBe(0);
});

test.each([
  "https://elsewhere.example",
  "//elsewhere.example",
  "/\\elsewhere.example",
  "/\t/elsewhere.example",
  undefined,
])("after signing in, %j leads home", (next) => expect(localPath(next)).toBe("/"));
