import { readFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { successStatus } from "@/lib/server/api/endpoint";
import { ENDPOINTS } from "@/lib/server/api/endpoints";
import { db } from "@/lib/server/infra/database";
import { hostedFaces } from "@/lib/server/fonts/hosted-fonts";
import { settings } from "@/lib/server/infra/settings";
import { callerWith, newCaller } from "../support/api-calls";
import { startDns } from "../support/dns";
import { fileForm } from "../support/http";
import { logoBytes } from "../support/logos";
import { newTenant } from "../support/tenants";

const dns = await startDns();
afterAll(dns.stop);
settings().DNS_SERVERS = [dns.env.DNS_SERVERS];

const admin = await newCaller();
const adminReader = await newCaller({ canWrite: false });
const stranger = await newCaller({ partner: (await newTenant("Globex")).slug });

const picture = () => fileForm(logoBytes("black-only.png"));
const message = { subject: "Hello", text: "Some words." };
const tomorrow = { at: new Date(Date.now() + 86_400_000).toISOString() };

/** A valid body for each route that takes one. */
const BODIES = {
  createPartner: { slug: "made-by-api", name: "Initech" },
  renamePartner: { name: "Acme Ltd" },
  createTheme: { name: "Autumn" },
  renameTheme: { name: "summer" },
  patchDraft: { seeds: { primary: "teal" } },
  replaceDraft: { brand: { name: "Acme" } },
  uploadLogo: picture(),
  chooseDarkLogo: { style: "plate" },
  cropMark: { left: 0, top: 0, width: 0.5, height: 1 },
  applyPreset: { preset: (await admin("POST", "/presets", { name: "Applied" })).body.slug },
  schedulePublish: tomorrow,
  importTheme: fileForm(":root { --primary: #b4231a; }", "globals.css"),
  createPreset: { name: "Calm", document: { seeds: { primary: "#0b7285" } } },
  updatePreset: { archived: true },
  createPlan: { name: "Starter", domains: 1 },
  updatePlan: { customCss: false },
  assignPlan: { plan: (await admin("POST", "/plans", { name: "Assigned" })).body.slug },
  addDomain: { hostname: "help.acme.example" },
  updateDomain: { theme: "default" },
  uploadPicture: picture(),
  uploadFont: fileForm(readFileSync(hostedFaces("Lora")[0]!.source), "lora.woff2"),
  sendEmail: { to: "ada@example.com", ...message },
  renderEmail: message,
  createShareLink: { days: 7 },
  createPage: { title: "About", slug: "about" },
  replacePage: { title: "About us", slug: "about" },
  movePage: { position: 0 },
  createItem: { title: "Tea" },
  replaceItem: { title: "Green tea" },
  moveItem: { position: 0 },
  replaceHome: { heading: "Hello" },
  setSendingDomain: { address: "hello@acme.example" },
  changeRole: { role: "editor" },
  inviteToTeam: { email: "ada@example.com", role: "editor" },
  inviteMembers: { emails: ["ada@example.com"] },
  setMemberAccess: { inviteOnly: true },
  createStudioLink: { email: "ada@example.com", role: "editor" },
  createMemberLink: { email: "ada@example.com" },
  renameStudio: { name: "Northwind" },
  uploadStudioLogo: picture(),
};
const QUERIES = { exportTheme: "?format=css", uploadPicture: "?kind=banner" };

/** Makes the things that a path names, and returns the path to them. */
async function furnish(template: string, slug: string) {
  const made = async (path: string, body?) => (await admin("POST", path, body)).body;
  const partner = `/partners/${slug}`;
  const makers = {
    slug: () => slug,
    theme: async () => (await made(`${partner}/themes`, { name: "spring" })).name,
    n: async () => (await made(`${partner}/themes/spring/publish`)).version,
    preset: async () => (await made("/presets", { name: slug })).slug,
    plan: async () => (await made("/plans", { name: slug })).slug,
    hostname: async () => (await made(`${partner}/domains`, { hostname: "acme.example" })).hostname,
    name: async () => (await made(`${partner}/assets?kind=logo`, picture())).name,
    id: async () => (await made(`${partner}/emails`, BODIES.sendEmail)).id,
    link: async () => (await made(`${partner}/themes/spring/share-links`, { days: 1 })).id,
    page: async () => (await made(`${partner}/pages`, BODIES.createPage)).slug,
    item: async () => (await made(`${partner}/items`, BODIES.createItem)).id,
    user: async () => (await admin("GET", `${partner}/team`)).body.items.at(-1).id,
    invitation: async () => (await made(`${partner}/invitations`, BODIES.inviteToTeam)).id,
    member: async () => (await made(`${partner}/members`, BODIES.inviteMembers)).members[0].id,
  };
  let path = template;
  for (const [whole, name] of template.matchAll(/\{(\w+)\}/g))
    path = path.replace(whole, await makers[name!]());
  if (path.endsWith("/resend"))
    await db().email.updateMany({ where: { partner: { slug } }, data: { status: "failed" } });
  if (path.endsWith("/schedule")) await admin("PUT", path, tomorrow);
  if (path.includes("/logo/")) await made(`${partner}/themes/spring/logo`, picture());
  if (path.includes("/sending-domain"))
    await admin("PUT", `${partner}/sending-domain`, BODIES.setSendingDomain);
  return path;
}

test.for(ENDPOINTS)("$id admits $access keys and no lesser one", async (endpoint) => {
  const { id, method, access } = endpoint;
  const { slug } = await newTenant();
  const path = (await furnish(endpoint.path, slug)) + (QUERIES[id] ?? "");
  const reader = await newCaller({ partner: slug, canWrite: false });
  const writer = await newCaller({ partner: slug });
  const statusWith = async (caller) => (await caller(method, path, BODIES[id])).status;
  const traces = () => Promise.all([db().auditEntry.count(), db().email.count()]);

  const before = await traces();
  expect(await statusWith(callerWith())).toBe(401);
  expect(await statusWith(callerWith("tk_guess"))).toBe(401);
  if (endpoint.path.includes("{slug}")) expect(await statusWith(stranger)).toBe(404);
  else if (access !== "read") expect(await statusWith(stranger)).toBe(403);
  else
    expect(JSON.stringify((await stranger(method, path)).body.items ?? "")).not.toContain("Acme");
  if (access === "write" || access === "admin")
    expect([await statusWith(reader), await statusWith(adminReader)]).toEqual([403, 403]);
  if (access === "admin" || access === "readAll") expect(await statusWith(writer)).toBe(403);
  expect(await traces()).toEqual(before);

  const least = { read: reader, readAll: adminReader, write: writer, admin }[access];
  expect(await statusWith(least)).toBe(successStatus(endpoint));
  if (access.startsWith("read")) expect(await traces()).toEqual(before);
});

test("another partner's things are not found under one's own slug", async () => {
  const [acme, other] = [await newTenant(), await newTenant()];
  const call = await newCaller({ partner: other.slug });
  for (const template of ["themes/{theme}", "domains/{hostname}", "assets/{name}", "emails/{id}"]) {
    const path = await furnish(`/partners/{slug}/${template}`, acme.slug);
    expect((await call("GET", path.replace(acme.slug, other.slug))).status).toBe(404);
    expect((await admin("GET", path)).status).toBe(200);
  }
});

test.for([
  "pages/{page}",
  "items/{item}",
  "team/{user}",
  "invitations/{invitation}",
  "members/{member}",
  "themes/{theme}/share-links/{link}",
])("another partner's %s cannot be deleted under one's own slug", async (template) => {
  const [acme, other] = [await newTenant(), await newTenant()];
  const call = await newCaller({ partner: other.slug });
  await call("POST", `/partners/${other.slug}/themes`, { name: "spring" });
  const path = await furnish(`/partners/{slug}/${template}`, acme.slug);
  expect((await call("DELETE", path.replace(acme.slug, other.slug))).status).toBe(404);
  expect((await admin("DELETE", path)).status).toBe(204);
});
