import { encode } from "next-auth/jwt";
import { expect, test } from "vitest";
import { requirePartner } from "@/lib/server/auth/access";
import { OPERATOR } from "@/lib/server/auth/actor";
import { linkSession, studioSession, toToken } from "@/lib/server/auth/session";
import { studioUserOf } from "@/lib/server/auth/studio-user";
import { db } from "@/lib/server/infra/database";
import { authSecret } from "@/lib/server/infra/secrets";
import { createApiKey } from "@/lib/server/keys/create-api-key";
import { revokeApiKey } from "@/lib/server/keys/revoke-api-key";
import { createLink } from "@/lib/server/members/links";
import { openMemberLink } from "@/lib/server/members/open-member-link";
import { setMemberAccess } from "@/lib/server/members/set-member-access";
import { deletePartner } from "@/lib/server/partners/delete-partner";
import { listPartners } from "@/lib/server/partners/list-partners";
import { setSuspended } from "@/lib/server/partners/suspend-partner";
import { publishTheme } from "@/lib/server/themes/publish-theme";
import { inviteToTeam } from "@/lib/server/users/invite";
import { openStudioLink } from "@/lib/server/users/open-studio-link";
import { updateProfile } from "@/lib/server/users/update-profile";
import { identifySender } from "@/lib/server/web/bodies/identify-sender";
import { newCaller } from "../support/api-calls";
import { outcome } from "../support/refusals";
import { newTenant } from "../support/tenants";

const api = await newCaller();
const email = "admin@example.com";
const admin = await db().user.create({ data: { email, name: "Admin", isAdmin: true } });
const tokenOf = ({ body }) => new URL(body.url).searchParams.get("token");
const seal = (kind, claim) =>
  encode({ token: toToken(claim), salt: kind.cookie, secret: authSecret() });
const mint = (slug, role = "editor", call = api) =>
  call("POST", `/partners/${slug}/studio-links`, { email, role });
const visitTo = ({ id }) => ({ partnerId: id, urlOf: String });

/** Opens a link in a browser where the admin is signed in. The result tells who is there now. */
async function enter(link) {
  const { claim } = (await openStudioLink(tokenOf(link)))!;
  const cookies = {
    [linkSession().cookie]: await seal(linkSession(), claim),
    [studioSession().cookie]: await seal(studioSession(), admin),
  };
  return () => studioUserOf((name) => cookies[name]);
}

async function revokeNewestKey() {
  const { id } = await db().apiKey.findFirstOrThrow({ orderBy: { id: "desc" } });
  await revokeApiKey(OPERATOR, null, id);
}

test("a studio link opens once, however many try at once, and not after five minutes", async () => {
  const { slug, id: partnerId } = await newTenant();
  const [link, late] = [await mint(slug), await mint(slug)];
  expect(Math.ceil((Date.parse(link.body.expiresAt) - Date.now()) / 60_000)).toBe(5);
  const tries = await Promise.all([1, 2, 3].map(() => openStudioLink(tokenOf(link))));
  expect(tries.filter(Boolean)).toMatchObject([{ slug }]);

  await db().studioLink.updateMany({ where: { partnerId }, data: { expiresAt: new Date() } });
  expect(await openStudioLink(tokenOf(late))).toBeUndefined();
});

test("its session has one partner and one role, though the address is an admin's", async () => {
  const [acme, globex] = [await newTenant(), await newTenant("Globex")];
  const viewer = (await (await enter(await mint(acme.slug, "viewer")))())!;
  const editor = (await (await enter(await mint(acme.slug, "editor")))())!;
  expect((await listPartners(editor, {})).items.map(({ slug }) => slug)).toEqual([acme.slug]);
  expect(await outcome(requirePartner(editor, globex.slug, "viewer"))).toBe("not_found");
  expect(await outcome(requirePartner(editor, acme.slug, "owner"))).toBe("forbidden");
  expect(await outcome(publishTheme(viewer, acme.ref))).toBe("forbidden");

  await publishTheme(editor, acme.ref);
  const where = { partnerId: acme.id, action: "theme.published" };
  expect(await db().auditEntry.findMany({ where })).toMatchObject([
    { actor: email, actorEmail: email },
  ]);

  await setSuspended(OPERATOR, acme.slug, true);
  expect(await outcome(publishTheme(editor, acme.ref))).toBe("forbidden");
});

test("its uploads spend its own partner's share, whichever partner they name", async () => {
  const { slug } = await newTenant();
  const { claim } = (await openStudioLink(tokenOf(await mint(slug))))!;
  const cookie = `studio-session=${await seal(studioSession(), admin)}; link-session=${await seal(linkSession(), claim)}`;
  const headers = { cookie, "x-forwarded-host": "localhost:3000" };
  const request = { url: "/api/studio/partners/globex/logo", headers };
  expect(await identifySender(request as never)).toEqual({ share: slug });
});

test("even as an owner it changes no account, and makes no key or invitation", async () => {
  const { slug } = await newTenant();
  const owner = (await (await enter(await mint(slug, "owner")))())!;
  const attempts = [
    updateProfile(owner, { name: "Changed" }),
    createApiKey(owner, { name: "Kept", partner: slug, canWrite: true }),
    inviteToTeam(owner, slug, { email: "friend@example.com", role: "owner" }),
  ];
  expect(await Promise.all(attempts.map(outcome))).toEqual(["forbidden", "forbidden", "forbidden"]);
  expect(await outcome(requirePartner(owner, slug, "owner"))).toBe("done");
});

test.for(["key", "partner", "time"])(
  "it ends with its %s, and does not become the admin's",
  async (end) => {
    const { slug, id: partnerId } = await newTenant();
    const call = await newCaller();
    const [who, unopened] = [
      await enter(await mint(slug, "editor", call)),
      await mint(slug, "editor", call),
    ];
    expect(await who()).toMatchObject({ email, isAdmin: false });

    if (end === "key") await revokeNewestKey();
    else if (end === "partner") await deletePartner(OPERATOR, slug);
    else
      await db().studioLink.updateMany({ where: { partnerId }, data: { expiresAt: new Date() } });
    expect(await who()).toBeUndefined();
    expect(await openStudioLink(tokenOf(unopened))).toBeUndefined();
  },
);

test("a member link admits a newcomer to a closed portal, once, there alone, and sends no mail", async () => {
  const [acme, globex] = [await newTenant(), await newTenant("Globex")];
  await setMemberAccess(OPERATOR, acme.slug, true);
  const link = await api("POST", `/partners/${acme.slug}/member-links`, {
    email: "Ada <ADA@example.com>",
    path: "/café menu?day=1",
  });
  expect(link.body.url).toMatch(`://${acme.slug}.localhost:3000/brand/sign-in?token=`);
  expect(await openMemberLink(visitTo(globex), tokenOf(link))).toBeUndefined();

  const tries = await Promise.all([1, 2].map(() => openMemberLink(visitTo(acme), tokenOf(link))));
  const member = await db().member.findFirstOrThrow({ where: { email: "ada@example.com" } });
  expect(tries.filter(Boolean)).toMatchObject([{ id: member.id, next: "/caf%C3%A9%20menu?day=1" }]);
  expect(await db().email.count({ where: { partnerId: acme.id } })).toBe(0);
});

test("neither an emailed link nor a revoked key's signs a member in by being opened", async () => {
  const acme = await newTenant();
  const emailed = await createLink(db(), { partnerId: acme.id, email, minutes: 5 });
  expect(await openMemberLink(visitTo(acme), emailed.split("=")[1])).toBeUndefined();

  const link = await (await newCaller())("POST", `/partners/${acme.slug}/member-links`, { email });
  await revokeNewestKey();
  expect(await openMemberLink(visitTo(acme), tokenOf(link))).toBeUndefined();
});

test.for([
  ["studio-links", "role", { role: "admin" }],
  ["studio-links", "returnUrl", { role: "editor", returnUrl: "javascript:alert(1)" }],
  ["member-links", "path", { path: "https://other.example/" }],
  ["member-links", "path", { path: "//other.example" }],
  ["member-links", "path", { path: "/.//other.example" }],
  ["member-links", "path", { path: `/${"é".repeat(200)}` }],
] as const)("%s names a bad %s", async ([route, path, input]) => {
  const { slug } = await newTenant();
  const answer = await api("POST", `/partners/${slug}/${route}`, { email, ...input });
  expect(answer).toMatchObject({ status: 422, body: { errors: [{ path }] } });
});
