import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { storeAssets } from "@/lib/server/assets/store-assets";
import { OPERATOR } from "@/lib/server/auth/actor";
import { addDomain } from "@/lib/server/domains/add-domain";
import { hostedFaces } from "@/lib/server/fonts/hosted-fonts";
import { connection, db } from "@/lib/server/infra/database";
import { assignPlan } from "@/lib/server/partners/assign-plan";
import { createPlan } from "@/lib/server/plans/create-plan";
import { deletePlan } from "@/lib/server/plans/delete-plan";
import { getPublishing } from "@/lib/server/previews/get-publishing";
import { createTheme } from "@/lib/server/themes/create-theme";
import { getDraft } from "@/lib/server/themes/get-draft";
import { saveDraft } from "@/lib/server/themes/save-draft";
import { runSchedule } from "@/lib/server/themes/workers";
import { createWebhook } from "@/lib/server/webhooks/create-webhook";
import { newCaller } from "../support/api-calls";
import { allRows } from "../support/backup";
import { fileForm } from "../support/http";
import { outcome } from "../support/refusals";
import { newTenant } from "../support/tenants";

const MB = 1024 * 1024;
const CSS = '[data-part="header"] { letter-spacing: 0.02em }';
const GOOGLE = "https://fonts.googleapis.com/css2?family=Lobster";
const NOTHING = {
  presets: [],
  domains: 0,
  themes: 1,
  storageMb: 0,
  customCss: false,
  ownFonts: false,
  ownSender: false,
};

const admin = await newCaller();
const font = () => fileForm(readFileSync(hostedFaces("Lora")[0]!.source), "lora.woff2");
const tomorrow = { at: new Date(Date.now() + 86_400_000).toISOString() };

/** A partner with its own key, which `moveTo` puts on a new plan. */
async function newCustomer(terms?) {
  const tenant = await newTenant();
  const key = await newCaller({ partner: tenant.slug });
  const path = `/partners/${tenant.slug}`;
  let moves = 0;
  async function moveTo(terms) {
    const slug = `${tenant.slug}-${++moves}`;
    await createPlan(OPERATOR, { slug, name: "Basic", ...terms });
    await assignPlan(OPERATOR, tenant.slug, { plan: slug });
    return slug;
  }
  return {
    ...tenant,
    key,
    path,
    moveTo,
    plan: terms && (await moveTo(terms)),
    call: (method, rest, body?) => key(method, path + rest, body),
    theme: (method, rest, body?) => key(method, `${path}/themes/default${rest}`, body),
  };
}

function expectLocked(answer, feature: string) {
  expect(answer).toMatchObject({ status: 403, body: { code: "not_in_plan", feature } });
}

describe("defining plans", () => {
  test("a plan allows what it does not limit, and a change leaves what it does not name", async () => {
    const made = await admin("POST", "/plans", { name: "Café Pro", domains: 2 });
    expect(made.body).toEqual({
      ...{ slug: "cafe-pro", name: "Café Pro", partners: 0, upgradeUrl: null },
      ...{ presets: null, domains: 2, themes: null, storageMb: null },
      ...{ customCss: true, ownFonts: true, ownSender: true },
    });
    const change = async (body) => (await admin("PATCH", "/plans/cafe-pro", body)).body;
    await change({ presets: ["Modern", "classic", "modern"], upgradeUrl: "sales@example.com" });
    expect(await change({ name: "Pro", customCss: false })).toEqual({
      ...made.body,
      ...{ name: "Pro", customCss: false, presets: ["classic", "modern"] },
      upgradeUrl: "mailto:sales@example.com",
    });
    expect(await change({ presets: null, domains: null, upgradeUrl: "" })).toMatchObject({
      presets: null,
      domains: null,
      upgradeUrl: null,
    });
    expect((await admin("POST", "/plans", { name: "Cafe Pro" })).status).toBe(409);
  });

  test.for([
    ["domains", -1],
    ["domains", 21],
    ["themes", 0],
    ["storageMb", 1.5],
    ["customCss", "no"],
    ["presets", ["no-such-preset"]],
    ["upgradeUrl", "javascript:alert(1)"],
    ["upgradeUrl", "/billing"],
    ["slug", "two words"],
    ["members", 5],
  ])("%s cannot be %j", async ([path, value]) => {
    expect(await admin("POST", "/plans", { name: "Odd", [path as string]: value })).toMatchObject({
      status: 422,
      body: { errors: [{ path }] },
    });
  });

  test("a deleted preset leaves its plans, and a new one of that name is not offered", async () => {
    await admin("POST", "/presets", { name: "Gold" });
    const { plan } = await newCustomer({ presets: ["gold"] });
    await admin("DELETE", "/presets/gold");
    await admin("POST", "/presets", { name: "Gold" });
    expect((await admin("GET", `/plans/${plan}`)).body.presets).toEqual([]);
  });
});

describe("assigning plans", () => {
  test("a partner is created on a plan, in a style that it offers, and is found by it", async () => {
    await admin("POST", "/plans", { name: "Calm", presets: ["elegant"] });
    const wanted = { slug: "initech", name: "Initech" };
    expect(await admin("POST", "/partners", { ...wanted, plan: "clam" })).toMatchObject({
      status: 422,
      body: { errors: [{ path: "plan" }] },
    });
    expect((await admin("POST", "/partners", { ...wanted, plan: "calm" })).body.plan).toBe("calm");
    await admin("POST", "/partners/initech/themes", { name: "spring" });

    const { document } = (await admin("GET", "/presets/elegant")).body;
    for (const theme of ["default", "spring"]) {
      const draft = await admin("GET", `/partners/initech/themes/${theme}/draft`);
      expect(draft.body).toMatchObject(document);
    }
    expect((await admin("GET", "/partners?plan=calm")).body.items).toMatchObject([wanted]);
  });

  test("a change of plan is announced once, and a plan in use cannot be deleted", async () => {
    const events = ["partner.plan_changed"];
    await createWebhook(OPERATOR, { url: "https://hooks.example/", events });
    const { plan, path, slug } = await newCustomer({});
    expect((await admin("DELETE", `/plans/${plan}`)).body.detail).toMatch(/^1 partner is on/);
    for (const to of [plan, null]) await admin("PUT", `${path}/plan`, { plan: to });
    expect((await admin("DELETE", `/plans/${plan}`)).status).toBe(204);

    const sent = await db().webhookDelivery.findMany({ orderBy: { id: "asc" } });
    expect(sent.map(({ body }) => JSON.parse(body).data)).toMatchObject([
      { partner: { slug }, plan, previousPlan: null },
      { partner: { slug }, plan: null, previousPlan: plan },
    ]);
    await db().webhook.deleteMany();
  });

  test("of assigning a plan and deleting it at the same moment, one is refused", async () => {
    const { slug } = await newTenant();
    for (const name of ["a", "b", "c", "d"]) {
      const { slug: plan } = await createPlan(OPERATOR, { name });
      const both = [assignPlan(OPERATOR, slug, { plan }), deletePlan(OPERATOR, plan)];
      expect(["done,conflict", "invalid,done"]).toContain(
        String(await Promise.all(both.map(outcome))),
      );
    }
  });
});

describe("what a plan locks", () => {
  test("a refusal names the plan, and links to the upgrade for this partner", async () => {
    const upgradeUrl = "billing.example/{slug}/upgrade?customer={externalId}";
    const { call, path, plan, slug } = await newCustomer({ domains: 0, upgradeUrl });
    await admin("PATCH", path, { externalId: "cus 1&2" });
    expect((await call("POST", "/domains", { hostname: "acme.example" })).body).toMatchObject({
      detail: "The Basic plan does not include domains of your own.",
      plan,
      upgradeUrl: `https://billing.example/${slug}/upgrade?customer=cus%201%262`,
    });
  });

  test("every way to a locked feature is refused, to admins too, and changes nothing", async () => {
    const { key, path, moveTo, call } = await newCustomer();
    const uploaded = (await call("POST", "/fonts", font())).body;
    await moveTo(NOTHING);
    const draft = "/themes/default/draft";
    const ways = [
      ["customCss", "PATCH", draft, { customCss: CSS, seeds: { primary: "teal" } }],
      ["customCss", "PUT", draft, { customCss: CSS }],
      ["ownFonts", "PATCH", draft, { typography: { uploads: [uploaded] } }],
      ["ownFonts", "PATCH", draft, { typography: { stylesheetUrl: GOOGLE } }],
      ["ownFonts", "POST", "/fonts", font()],
      ["presets", "POST", "/themes/default/preset", { preset: "elegant" }],
      ["themes", "POST", "/themes", { name: "spring" }],
      ["themes", "POST", "/themes", { name: "copy", copyOf: "default" }],
      ["domains", "POST", "/domains", { hostname: "acme.example" }],
      ["ownSender", "PUT", "/sending-domain", { address: "hi@acme.example" }],
    ] as const;
    const logged = await db().auditEntry.count();
    for (const [feature, method, rest, body] of ways) {
      for (const caller of [key, admin])
        expectLocked(await caller(method, path + rest, body), feature);
    }
    expect(await db().auditEntry.count()).toBe(logged);

    await admin("PUT", `${path}/plan`, { plan: null });
    for (const [, method, rest, body] of ways) {
      expect((await call(method, rest, body)).status).toBeLessThan(300);
    }
  });

  test("the editor's save is told each locked field, so that it can save the rest", async () => {
    const { editor, ref } = await newCustomer(NOTHING);
    const { revision } = await getDraft(editor, ref);
    const document = { customCss: CSS, typography: { stylesheetUrl: GOOGLE } };
    await expect(saveDraft(editor, ref, { document, revision })).rejects.toMatchObject({
      issues: [
        { path: "customCss", message: "The Basic plan does not include custom CSS." },
        { path: "typography.stylesheetUrl", message: expect.stringContaining("your own fonts") },
      ],
    });
  });

  test("without custom CSS, a font stylesheet must come from a font service", async () => {
    const { theme } = await newCustomer({ customCss: false });
    const link = (stylesheetUrl) => theme("PATCH", "/draft", { typography: { stylesheetUrl } });
    expect((await link(GOOGLE)).status).toBe(200);
    expectLocked(await link("https://acme.example/site.css"), "customCss");
  });

  test("an import leaves out what is locked, says so, and takes the rest", async () => {
    const { theme, moveTo } = await newCustomer();
    await theme("PATCH", "/draft", { customCss: CSS });
    await moveTo(NOTHING);
    const file = {
      formatVersion: 1,
      seeds: { primary: "#0b7285" },
      typography: { stylesheetUrl: GOOGLE },
      customCss: "h1 { color: red }",
    };
    const { body } = await theme("POST", "/import", fileForm(JSON.stringify(file), "theme.json"));
    expect(body.locked).toEqual(["customCss", "typography.stylesheetUrl"]);
    expect(body.draft).toMatchObject({ seeds: file.seeds, customCss: CSS });
    expect(body.draft.typography).toBeUndefined();
  });

  test("a premium preset is shown to the partner, but its style is not handed over", async () => {
    const { key, theme, editor, ref } = await newCustomer({ presets: ["classic"] });
    expect((await key("GET", "/presets")).body.items).toMatchObject([{ slug: "classic" }]);
    expectLocked(await key("GET", "/presets/elegant"), "presets");
    expect((await theme("POST", "/preset", { preset: "classic" })).status).toBe(200);

    const { presets } = await getPublishing(editor, ref);
    expect(presets.map(({ slug }) => slug)).toContain("elegant");
    expect(presets.filter(({ document }) => document.seeds)).toMatchObject([{ slug: "classic" }]);
  });

  test("requests at the same moment cannot pass a limit", async () => {
    const { id, slug, owner, call } = await newCustomer({ domains: 2, themes: 3, storageMb: 1 });
    const names = [..."abcdef"];
    const logo = (fill) => ({ bytes: Buffer.alloc(MB / 2, fill), extension: "png" });
    const racers = {
      domains: (name) => addDomain(owner, slug, { hostname: `${name}.acme.example` }),
      themes: (name) => createTheme(owner, slug, { name }),
      files: (name) => storeAssets(owner, id, "a.png", { logo: logo(name) }),
    };
    for (const add of Object.values(racers)) {
      const outcomes = await Promise.all(names.map((name) => outcome(add(name))));
      expect(outcomes.filter((result) => result === "done")).toHaveLength(2);
    }
    const full = { domains: 2, themes: 3, storageBytes: MB };
    expect((await call("GET", "/plan")).body).toMatchObject({ limits: full, used: full });
  });

  test("a plan's storage replaces the installation's quota, upwards too", async () => {
    const { id, owner, call, moveTo } = await newCustomer();
    const held = { partnerId: id, kind: "item", label: "Large", size: 1536 * MB };
    await db().asset.createMany({ data: ["a", "b", "c"].map((name) => ({ ...held, name })) });
    const store = () =>
      storeAssets(owner, id, "a.png", { logo: { bytes: Buffer.alloc(10), extension: "png" } });
    await moveTo({ upgradeUrl: "https://billing.example/" });
    await expect(store()).rejects.toMatchObject({
      code: "over_quota",
      message: expect.stringContaining("or upgrade your plan"),
      details: { quotaBytes: 1024 * MB, upgradeUrl: "https://billing.example/" },
    });
    await moveTo({ storageMb: 5000 });
    await store();
    expect((await call("GET", "/plan")).body.used.storageBytes).toBe(4608 * MB + 10);
  });
});

describe("a downgrade", () => {
  /** A partner that uses everything, with an older stylesheet in version 1. */
  async function newHeavyUser() {
    const customer = await newCustomer();
    const { call, theme } = customer;
    const uploads = [{ ...(await call("POST", "/fonts", font())).body, family: "House" }];
    const typography = { heading: "House", body: "Lobster", uploads, stylesheetUrl: GOOGLE };
    for (const customCss of ["h1 { color: red }", CSS]) {
      await theme("PATCH", "/draft", { customCss, typography });
      await theme("POST", "/publish");
    }
    return { ...customer, typography };
  }

  test("changes no row but the partner's plan, and what the partner has goes on working", async () => {
    const { id, call, moveTo } = await newHeavyUser();
    await call("POST", "/themes", { name: "spring" });
    await call("POST", "/domains", { hostname: "acme.example" });
    const sender = { address: "hi@acme.example" };
    await call("PUT", "/sending-domain", sender);
    async function snapshot() {
      const { Plan, AuditEntry, Partner, ...rest } = await allRows(connection().url);
      return [rest, await db().partner.findUnique({ where: { id }, omit: { planSlug: true } })];
    }
    const before = await snapshot();
    await moveTo(NOTHING);
    expect(await snapshot()).toEqual(before);

    expect((await call("PATCH", "/domains/acme.example", { theme: "spring" })).status).toBe(200);
    expect((await call("POST", "/themes/spring/publish")).status).toBe(200);
    expect((await call("PUT", "/sending-domain", sender)).status).toBe(200);
    expectLocked(await call("PUT", "/sending-domain", { address: "hi@b.example" }), "ownSender");
    expect((await call("POST", "/themes", { name: "autumn" })).body.detail).toBe(
      "The Basic plan includes 1 theme, and you have 2.",
    );
  });

  test("leaves the rest of a brand free to edit, publish, schedule and restore", async () => {
    const { id, theme, moveTo, typography } = await newHeavyUser();
    await moveTo({ ...NOTHING, presets: ["classic"] });
    const draft = (await theme("GET", "/draft")).body;
    await theme("PUT", "/draft", { ...draft, brand: { name: "Acme Ltd" } });
    await theme("POST", "/preset", { preset: "classic" });
    await theme("PATCH", "/draft", { typography: { heading: "House" } });
    expect((await theme("POST", "/publish")).body.version).toBe(3);
    await theme("PATCH", "/draft", { seeds: { primary: "#0b7285" } });
    await theme("PUT", "/schedule", tomorrow);
    await runSchedule(
      await db().scheduledPublish.findFirstOrThrow({ where: { theme: { partnerId: id } } }),
    );
    expect((await theme("GET", "/versions/4")).body.document).toMatchObject({
      brand: { name: "Acme Ltd" },
      seeds: { primary: "#0b7285" },
      typography: { heading: "House", uploads: typography.uploads, stylesheetUrl: GOOGLE },
      customCss: CSS,
    });

    expect((await theme("POST", "/versions/2/restore")).body.version).toBe(5);
    expectLocked(await theme("POST", "/versions/1/restore"), "customCss");
  });

  test("lets a locked field be removed, and put back only while it is still live", async () => {
    const { theme, moveTo } = await newHeavyUser();
    await moveTo(NOTHING);
    const setCss = (customCss) => theme("PATCH", "/draft", { customCss });
    expectLocked(await setCss(`${CSS} h1 { color: red }`), "customCss");
    for (const css of [null, CSS, ""]) expect((await setCss(css)).status).toBe(200);
    await theme("POST", "/publish");
    expectLocked(await setCss(CSS), "customCss");
    expectLocked(await theme("POST", "/versions/2/restore"), "customCss");
  });

  test("keeps locked features out of new themes, and out of what they first serve", async () => {
    const { id, call, moveTo } = await newHeavyUser();
    await moveTo({ customCss: false, ownFonts: false });
    for (const body of [{ name: "copy", copyOf: "default" }, { name: "fresh" }]) {
      expect((await call("POST", "/themes", body)).status).toBe(201);
      const where = { partnerId: id, name: body.name };
      const made = await db().theme.findFirstOrThrow({ where, include: { versions: true } });
      expect(made.draft).toMatchObject({ brand: { name: "Acme" } });
      expect(JSON.stringify(made)).not.toMatch(/House|Lobster|letter-spacing|woff2/);
    }
  });
});
