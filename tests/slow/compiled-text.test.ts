import fc from "fast-check";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { createPage } from "@/lib/server/content/create-page";
import { getPage } from "@/lib/server/content/get-page";
import { listPlainPages } from "@/lib/server/content/list-plain-pages";
import { loadPage } from "@/lib/server/content/load-page";
import { openPage } from "@/lib/server/content/open-page";
import { updatePage } from "@/lib/server/content/update-page";
import { db } from "@/lib/server/infra/database";
import { shared } from "@/lib/server/infra/shared";
import { runInPool } from "@/lib/server/pool/run-in-pool";
import { applyPreset } from "@/lib/server/presets/apply-preset";
import { draftPortal } from "@/lib/server/previews/draft-portal";
import { livePortal } from "@/lib/server/previews/live-portal";
import { lookPortal, versionPortal } from "@/lib/server/previews/look-portal";
import { openDraft } from "@/lib/server/previews/open-draft";
import { createShareLink } from "@/lib/server/previews/share-links";
import { sharedPortal } from "@/lib/server/previews/shared-portal";
import { createTheme } from "@/lib/server/themes/create-theme";
import { getDraft, withCompiledCss } from "@/lib/server/themes/get-draft";
import { importThemeFile } from "@/lib/server/themes/import-theme";
import { publishTheme } from "@/lib/server/themes/publish-theme";
import { restoreVersion } from "@/lib/server/themes/restore-version";
import { patchDraft } from "@/lib/server/themes/save-draft";
import { schedulePublish } from "@/lib/server/themes/schedule-publish";
import { runSchedule } from "@/lib/server/themes/workers";
import { AppError, isAppError } from "@/lib/validation/errors";
import { cssTexts, markdownTexts } from "../support/generated-text";
import {
  amplifyingMarkdown,
  bracketsMarkdown,
  nestedAtan2Css,
  nestedCss,
} from "../support/heavy-inputs";
import { newTenant } from "../support/tenants";

// The real pool, with its jobs counted.
vi.mock("@/lib/server/pool/run-in-pool", { spy: true });
const pool = vi.mocked(runInPool);
beforeEach(() => void pool.mockClear());

const compiles = () => pool.mock.calls.filter(([, task]) => task.startsWith("compile")).length;
const about = { slug: "about", title: "About" };
const BUSY = new AppError("rate_limited", "Busy.");
const refusal = (path, message) => ({
  code: "invalid",
  issues: [{ path, message: expect.stringMatching(message) }],
});

/** Leaves only the database to remember, as a restart or another server would. */
function forgetCaches() {
  for (const name of ["compiledTexts", "publishedPortals"]) shared(name, () => new Map()).clear();
}

/** Writes as release 0.1.0 does, which knows nothing of the compiled columns. */
async function storeOldCss({ id }, css) {
  await db().$executeRaw`
    WITH theme AS (
      UPDATE "Theme" SET draft = draft || jsonb_build_object('customCss', ${css}::text)
      WHERE "partnerId" = ${id}::uuid RETURNING *)
    UPDATE "ThemeVersion" SET document = draft FROM theme
    WHERE "themeId" = theme.id AND number = "liveVersion"`;
}

async function tenantWithOldPage(body) {
  const tenant = await newTenant();
  await createPage(tenant.editor, tenant.slug, { ...about, body: "Before." });
  await db().$executeRaw`UPDATE "Page" SET body = ${body} WHERE "partnerId" = ${tenant.id}::uuid`;
  pool.mockClear();
  return tenant;
}

describe("custom CSS", () => {
  test("is compiled when it changes, and by nothing that copies or shows it", async () => {
    const { id, slug, editor, owner, ref } = await newTenant();
    const live = async () => (await livePortal(editor, slug)).customCss;
    const [red, blue] = ["a{color:red}", "a{color:#00f}"];
    await patchDraft(editor, ref, { customCss: "a { color: red }" });
    expect(pool.mock.calls).toEqual([[id, "compileCustomCss", "a { color: red }"]]);

    const saved = await patchDraft(editor, ref, { brand: { tagline: "New" } });
    expect((await withCompiledCss(editor, ref, saved)).compiledCss).toBe(red);
    const { slug: preset } = await db().preset.findFirstOrThrow();
    expect((await lookPortal(editor, { ...ref, preset })).customCss).toBe(red);
    await applyPreset(editor, ref, { preset });
    const { url } = await createShareLink(editor, ref, { days: 1 });
    expect((await sharedPortal(url.split("/").at(-1)!))?.customCss).toBe(red);
    await publishTheme(editor, ref);
    expect(await live()).toBe(red);
    await createTheme(owner, slug, { name: "copy", copyOf: "default" });
    for (const load of [draftPortal, versionPortal]) {
      expect((await load(editor, { ...ref, theme: "copy" })).customCss).toBe(red);
    }
    expect(compiles()).toBe(1);

    const file = { ...(await getDraft(editor, ref)).document, customCss: "a { color: blue }" };
    await importThemeFile(editor, ref, Buffer.from(JSON.stringify(file)));
    await schedulePublish(editor, ref, { at: new Date(Date.now() + 60_000).toISOString() });
    await runSchedule(
      await db().scheduledPublish.findFirstOrThrow({ where: { theme: { partnerId: id } } }),
    );
    expect(await live()).toBe(blue);
    expect((await lookPortal(editor, { ...ref, version: "1" })).customCss).toBe(red);
    await restoreVersion(editor, ref, 1);
    expect([await live(), (await openDraft(editor, ref)).draft.compiledCss]).toEqual([red, red]);
    await patchDraft(editor, ref, { customCss: null });
    expect((await draftPortal(editor, ref)).customCss).toBe("");
    expect(compiles()).toBe(2);
  });

  test.each([
    ["doubles its time at each level", nestedCss()],
    ["multiplies it", nestedAtan2Css()],
    ["overflows the compiler's stack", `${"a{".repeat(15_000)}${"}".repeat(15_000)}`],
  ])("that %s is refused, and the draft stays", async (_name, customCss) => {
    const { editor, ref } = await newTenant();
    await patchDraft(editor, ref, { customCss: "a { color: red }" });
    const before = await openDraft(editor, ref);
    await expect(
      patchDraft(editor, ref, { customCss, brand: { tagline: "Lost" } }),
    ).rejects.toMatchObject(refusal("customCss", /too complex/));
    expect(await openDraft(editor, ref)).toEqual(before);
  });

  test("is compiled with no lock held, and a save made meanwhile is kept", async () => {
    const { editor, ref } = await newTenant();
    const editMeanwhile = (tagline) =>
      pool.mockImplementationOnce(async (...job) => {
        await patchDraft(editor, ref, { brand: { tagline } });
        return runInPool(...job);
      });
    editMeanwhile("First");
    const { document, revision } = await patchDraft(editor, ref, { customCss: "a{top:0}" });
    expect(document).toMatchObject({ customCss: "a{top:0}", brand: { tagline: "First" } });

    editMeanwhile("Second");
    await expect(
      patchDraft(editor, ref, { customCss: "b{top:0}" }, revision),
    ).rejects.toMatchObject({ code: "stale" });
  });

  test("from an older release is compiled once for the draft and once for the version", async () => {
    const acme = await newTenant();
    await storeOldCss(acme, "a { color: red }");
    const visit = () => [draftPortal(acme.viewer, acme.ref), livePortal(acme.viewer, acme.slug)];
    for (let round = 0; round < 2; round++) {
      const portals = await Promise.all([...visit(), ...visit(), ...visit()]);
      expect(portals.map(({ customCss }) => customCss)).toEqual(Array(6).fill("a{color:red}"));
      forgetCaches();
    }
    expect(compiles()).toBe(2);

    await storeOldCss(acme, "b { top: 0 }");
    expect((await draftPortal(acme.viewer, acme.ref)).customCss).toBe("b{top:0}");
  });

  test("from an older release that cannot be compiled is left out, and blocks nothing", async () => {
    const acme = await newTenant();
    const { editor, ref, slug } = acme;
    await storeOldCss(acme, nestedCss());
    expect((await livePortal(editor, slug)).customCss).toBe("");
    expect(await openDraft(editor, ref)).toMatchObject({
      draft: {
        document: { customCss: nestedCss() },
        compiledCss: "",
        cssFault: expect.stringMatching(/too complex/),
      },
      isLiveCssLeftOut: true,
    });

    forgetCaches();
    await patchDraft(editor, ref, { brand: { tagline: "Edited" } });
    await publishTheme(editor, ref);
    expect(await livePortal(editor, slug)).toMatchObject({
      customCss: "",
      settings: { brand: { tagline: "Edited" } },
    });
    expect(compiles()).toBe(2);

    await patchDraft(editor, ref, { customCss: "a{top:0}" });
    await publishTheme(editor, ref);
    expect(await openDraft(editor, ref)).toMatchObject({
      draft: { cssFault: undefined },
      isLiveCssLeftOut: false,
    });
  });
});

describe("a page", () => {
  test("is compiled when its text changes, and never for a reader", async () => {
    const { id, slug, editor } = await newTenant();
    await createPage(editor, slug, { ...about, body: "[Home](/)" });
    await updatePage(editor, slug, "about", { ...about, body: "[Home](/)", title: "Renamed" });
    expect((await loadPage(id, "about", "public"))?.compiled).toEqual({
      value: { pieces: ['<p><a href="', '">Home</a></p>'], paths: ["/"], dir: "ltr" },
    });
    await updatePage(editor, slug, "about", { ...about, body: "New" });
    expect((await openPage(editor, slug, "about")).compiled.value?.pieces).toEqual(["<p>New</p>"]);
    expect(compiles()).toBe(2);
  });

  test.each([
    ["is slow to parse", bracketsMarkdown(50_000), /takes too long/],
    ["grows to megabytes", amplifyingMarkdown(), /over 500 KB/],
  ])("that %s is refused, and the stored one stays", async (_name, body, message) => {
    const { slug, editor } = await newTenant();
    await createPage(editor, slug, { ...about, body: "Kept." });
    const before = await openPage(editor, slug, "about");
    await expect(updatePage(editor, slug, "about", { ...about, body })).rejects.toMatchObject(
      refusal("body", message),
    );
    expect(await openPage(editor, slug, "about")).toEqual(before);
  });

  test("from an older release is compiled once, which is no edit of it", async () => {
    const { id, slug, editor } = await tenantWithOldPage("*Old*");
    const before = await getPage(editor, slug, "about");
    for (let round = 0; round < 2; round++) {
      const pages = await Promise.all([1, 2, 3].map(() => loadPage(id, "about", "public")));
      for (const page of pages)
        expect(page?.compiled.value?.pieces).toEqual(["<p><em>Old</em></p>"]);
      forgetCaches();
    }
    expect(compiles()).toBe(1);
    expect(await getPage(editor, slug, "about")).toEqual(before);
  });

  test("from an older release that cannot be compiled opens whole, and is listed", async () => {
    const body = amplifyingMarkdown();
    const { id, slug, editor } = await tenantWithOldPage(body);
    const failed = { body, compiled: { fault: expect.stringMatching(/over 500 KB/) } };
    expect(await loadPage(id, "about", "public")).toMatchObject(failed);
    forgetCaches();
    expect(await openPage(editor, slug, "about")).toMatchObject(failed);
    expect(compiles()).toBe(1);

    await updatePage(editor, slug, "about", { ...about, body, membersOnly: true });
    expect(await loadPage(id, "about", "members")).toMatchObject({ ...failed, membersOnly: true });
    expect(await listPlainPages(editor, slug)).toEqual(["about"]);
    const other = await newTenant();
    for (const read of [listPlainPages, openPage]) {
      await expect(read(other.owner, slug, "about")).rejects.toMatchObject({ code: "not_found" });
    }
    await updatePage(editor, slug, "about", { ...about, body: "Mended." });
    expect(await listPlainPages(editor, slug)).toEqual([]);
  });

  test("saved while its older text is being compiled keeps its own compiled form", async () => {
    const { id, slug, editor } = await tenantWithOldPage("Old");
    pool.mockImplementationOnce(async (...job) => {
      await updatePage(editor, slug, "about", { ...about, body: "New" });
      return runInPool(...job);
    });
    await loadPage(id, "about", "public");
    pool.mockClear();
    expect((await loadPage(id, "about", "public"))?.compiled.value?.pieces).toEqual(["<p>New</p>"]);
    expect(compiles()).toBe(0);
  });
});

test("a busy pool is waited for, and is never taken for a fault of the text", async () => {
  const acme = await tenantWithOldPage("Old");
  await storeOldCss(acme, "a { top: 0 }");
  const visit = () =>
    [livePortal(acme.viewer, acme.slug), loadPage(acme.id, "about", "public")] as const;
  await pool.withImplementation(
    () => Promise.reject(BUSY),
    async () => {
      const save = updatePage(acme.editor, acme.slug, "about", { ...about, body: "Old" });
      const outcomes = await Promise.allSettled([save, ...visit()]);
      expect(outcomes).toEqual(Array(3).fill({ status: "rejected", reason: BUSY }));
    },
  );

  pool.mockRejectedValueOnce(BUSY);
  const [portal, page] = await Promise.all(visit());
  expect([portal.customCss, page?.compiled.value?.pieces]).toEqual(["a{top:0}", ["<p>Old</p>"]]);
});

test.each([
  ["compileCustomCss", cssTexts, 1500],
  ["compileMarkdown", markdownTexts, 300],
] as const)(
  "%s gives generated and mutated text a result or a refusal",
  async (task, texts, numRuns) => {
    let results = 0;
    const check = (text) =>
      runInPool("owner", task, text).then(
        (result) => {
          results++;
          expect(JSON.stringify(result)).not.toMatch(/<\/style|\\u0000|\\ud[89a-f]/i);
        },
        (error) => void expect(isAppError(error) && error.code, String(error)).toBe("invalid"),
      );
    await fc.assert(fc.asyncProperty(texts, check), { seed: 1, numRuns });
    expect(results).toBeGreaterThan(50);
  },
);
