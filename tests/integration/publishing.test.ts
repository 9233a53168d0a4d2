import { expect, onTestFinished, test, vi } from "vitest";
import { db } from "@/lib/server/infra/database";
import { startWorkers } from "@/lib/server/infra/jobs";
import { listPartners } from "@/lib/server/partners/list-partners";
import { createShareLink, revokeShareLink } from "@/lib/server/previews/share-links";
import { sharedPortal } from "@/lib/server/previews/shared-portal";
import { compareVersions } from "@/lib/server/themes/compare-versions";
import { createTheme } from "@/lib/server/themes/create-theme";
import { deleteTheme } from "@/lib/server/themes/delete-theme";
import { getDraft } from "@/lib/server/themes/get-draft";
import { listThemes } from "@/lib/server/themes/list-themes";
import { liveUrl } from "@/lib/server/themes/live-url";
import { previewRestore } from "@/lib/server/themes/preview-restore";
import { publishTheme } from "@/lib/server/themes/publish-theme";
import { renameTheme } from "@/lib/server/themes/rename-theme";
import { restoreVersion } from "@/lib/server/themes/restore-version";
import { patchDraft } from "@/lib/server/themes/save-draft";
import { cancelSchedule, getSchedule, schedulePublish } from "@/lib/server/themes/schedule-publish";
import { seedFromLogo } from "@/lib/server/themes/seed-from-logo";
import { getVersion, listVersions } from "@/lib/server/themes/versions";
import { runSchedule, THEME_WORKERS } from "@/lib/server/themes/workers";
import { newCaller } from "../support/api-calls";
import { logoBytes } from "../support/logos";
import { newTenant } from "../support/tenants";

const inMs = (ms) => ({ at: new Date(Date.now() + ms).toISOString() });
const paint = ({ editor, ref }, primary) => patchDraft(editor, ref, { seeds: { primary } });
const livePrimary = async ({ viewer, ref }) =>
  (await getVersion(viewer, ref)).tokens.colors.light.primary;
const scheduleOf = ({ id }) =>
  db().scheduledPublish.findFirstOrThrow({ where: { theme: { partnerId: id } } });

test("restoring brings back a version's logo and its very tokens, as a new version", async () => {
  const { editor, ref, id } = await newTenant();
  for (const name of ["app-icon.png", "figma.svg"]) {
    await seedFromLogo(editor, ref, { name, bytes: logoBytes(name) });
    await publishTheme(editor, ref);
  }
  // As if an older engine had derived version 1.
  await db().$executeRaw`
    UPDATE "ThemeVersion" SET tokens = jsonb_set(tokens, '{colors,light,link}', '"#123456"')
    WHERE number = 1 AND "themeId" IN (SELECT id FROM "Theme" WHERE "partnerId" = ${id}::uuid)`;
  const { document, tokens } = await getVersion(editor, ref, 1);

  expect((await restoreVersion(editor, ref, 1)).version).toBe(3);
  expect(await getVersion(editor, ref)).toMatchObject({ document, tokens, publishedBy: "editor" });
  expect((await getDraft(editor, ref)).document).toEqual(document);
  expect(await compareVersions(editor, ref, { from: "3", to: "draft" })).toMatchObject([
    { path: "derived.light.link", before: "#123456" },
  ]);
  expect(await listVersions(editor, ref, { limit: 2 })).toMatchObject({
    items: [{ version: 3 }, { version: 2 }],
    nextCursor: "2",
  });
  await expect(restoreVersion(editor, ref, "9e9")).rejects.toMatchObject({ code: "not_found" });
});

test("restoring keeps unpublished edits in the draft", async () => {
  const acme = await newTenant();
  await publishTheme(acme.editor, acme.ref);
  await paint(acme, "#c2255c");
  await restoreVersion(acme.editor, acme.ref, 1);
  expect((await getDraft(acme.editor, acme.ref)).document.seeds!.primary).toBe("#c2255c");
});

test("a restore is previewed, and calls off a schedule only when asked to", async () => {
  const acme = await newTenant();
  const { editor, ref, slug } = acme;
  const call = await newCaller({ partner: slug });
  const restore = (query) =>
    call("POST", `/partners/${slug}/themes/default/versions/0/restore${query}`);
  await paint(acme, "#c2255c");
  await publishTheme(editor, ref);
  await paint(acme, "#1864ab");
  const schedule = await schedulePublish(editor, ref, inMs(3_600_000));
  expect(await previewRestore(editor, ref, 0)).toMatchObject({
    changes: [{ path: "seeds.primary", before: "#c2255c" }],
    keepsDraft: true,
    schedule,
  });

  await restore("");
  expect(await getSchedule(editor, ref)).toEqual(schedule);
  await restore("?cancelSchedule=true");
  expect(await getSchedule(editor, ref)).toBeNull();
  expect((await restore("?cancelSchedule=true")).body.version).toBe(4);
});

test("unpublished changes are those that a visitor would see", async () => {
  const acme = await newTenant();
  const { editor, viewer, ref, slug } = acme;
  async function expectUnpublished(hasUnpublishedChanges) {
    expect(await listThemes(viewer, slug)).toMatchObject([{ hasUnpublishedChanges }]);
    expect((await listPartners(viewer)).items).toMatchObject([{ hasUnpublishedChanges }]);
    const changes = await compareVersions(viewer, ref, { from: "0", to: "draft" });
    expect(changes.length > 0).toBe(hasUnpublishedChanges);
  }
  await expectUnpublished(false);
  await patchDraft(editor, ref, { brand: { tagline: "Tea" }, mode: { forced: true } });
  await expectUnpublished(true);
  await patchDraft(editor, ref, { brand: { tagline: "" }, mode: { forced: false } });
  await expectUnpublished(false);
  expect(await previewRestore(editor, ref, 0)).toMatchObject({ keepsDraft: false });
  // Programs may count on a new version from every publish.
  expect((await publishTheme(editor, ref)).version).toBe(1);
});

test("a discarded draft is the live version again, and the answer undoes that", async () => {
  const { slug } = await newTenant();
  const call = await newCaller({ partner: slug });
  const theme = `/partners/${slug}/themes/default`;
  const isUnpublished = async () => (await call("GET", theme)).body.hasUnpublishedChanges;
  const { body: live } = await call("PATCH", `${theme}/draft`, { customCss: "a { top: 0 }" });
  await call("POST", `${theme}/publish`);
  const { body: edited } = await call("PATCH", `${theme}/draft`, { customCss: "b { top: 0 }" });

  const stale = await call("POST", `${theme}/draft/discard`, undefined, { "If-Match": '"2"' });
  expect(stale.status).toBe(412);
  expect(await isUnpublished()).toBe(true);
  const { body } = await call("POST", `${theme}/draft/discard`);
  expect(body).toEqual({ draft: live, discarded: edited });
  expect(await isUnpublished()).toBe(false);

  await call("PUT", `${theme}/draft`, body.discarded);
  expect((await call("GET", `${theme}/draft`)).body).toEqual(edited);
});

test("a theme is live at its own verified domain, and only the default one without", async () => {
  const { editor, slug, ref, id: partnerId } = await newTenant();
  await createTheme(editor, slug, { name: "sale" });
  const { id: themeId } = await db().theme.findFirstOrThrow({ where: { partnerId, name: "sale" } });
  const hosts = () =>
    Promise.all(
      ["default", "sale"].map(async (theme) => {
        const url = await liveUrl(editor, { ...ref, theme });
        return url && new URL(url).hostname;
      }),
    );
  await db().domain.createMany({
    data: [
      { partnerId, hostname: "main.example", isPrimary: true },
      { partnerId, hostname: "sale.example", themeId },
    ],
  });
  expect(await hosts()).toEqual([`${slug}.localhost`, null]);
  await db()
    .$executeRaw`UPDATE "Domain" SET "verifiedName" = hostname WHERE "partnerId" = ${partnerId}::uuid`;
  expect(await hosts()).toEqual(["main.example", "sale.example"]);
});

test("a schedule publishes the draft as it was, on a server that starts later", async () => {
  const acme = await newTenant();
  await paint(acme, "#c2255c");
  await schedulePublish(acme.editor, acme.ref, inMs(3000));
  await paint(acme, "#1864ab");

  onTestFinished(await startWorkers(THEME_WORKERS));
  await vi.waitFor(async () => expect(await livePrimary(acme)).toBe("#c2255c"), {
    timeout: 30_000,
  });
  expect(await getSchedule(acme.viewer, acme.ref)).toBeNull();
});

test("a job that runs twice publishes once, and a replaced or cancelled one never", async () => {
  const acme = await newTenant();
  const { editor, ref } = acme;
  const jobs = [];
  for (let count = 0; count < 2; count++) {
    await schedulePublish(editor, ref, inMs(3_600_000));
    jobs.push(await scheduleOf(acme));
  }
  await cancelSchedule(editor, ref);
  await Promise.all(jobs.map(runSchedule));
  expect((await getVersion(editor, ref)).version).toBe(0);

  await schedulePublish(editor, ref, inMs(3_600_000));
  const job = await scheduleOf(acme);
  await Promise.all([job, job, job].map(runSchedule));
  expect((await getVersion(editor, ref)).version).toBe(1);
});

test("a past time or an unreadable draft is not scheduled", async () => {
  const { editor, ref } = await newTenant();
  await expect(schedulePublish(editor, ref, inMs(-1000))).rejects.toThrow("That time has passed");
  await patchDraft(editor, ref, { overrides: { light: { text: "#eee" } } });
  await expect(schedulePublish(editor, ref, inMs(60_000))).rejects.toMatchObject({
    code: "low_contrast",
  });
});

test("a share link shows the draft until it is revoked, expires, or its partner is suspended", async () => {
  const [acme, other] = [await newTenant(), await newTenant()];
  await paint(acme, "#c2255c");
  const links = await Promise.all(
    [1, 2, 3].map(() => createShareLink(acme.editor, acme.ref, { days: 1 })),
  );
  const shown = () =>
    Promise.all(
      links.map(
        async ({ url }) => (await sharedPortal(url.split("/").at(-1)!))?.settings.seeds.primary,
      ),
    );

  await expect(revokeShareLink(other.owner, other.ref, links[2].id)).rejects.toMatchObject({
    code: "not_found",
  });
  await revokeShareLink(acme.editor, acme.ref, links[0].id);
  await db().shareLink.update({ where: { id: links[1].id }, data: { expiresAt: new Date(0) } });
  expect(await shown()).toEqual([undefined, undefined, "#c2255c"]);
  await db().partner.update({ where: { id: acme.id }, data: { suspendedAt: new Date() } });
  expect(await shown()).toEqual([undefined, undefined, undefined]);
});

test("a copy has its source's draft, but puts no unpublished edit live", async () => {
  const acme = await newTenant();
  await paint(acme, "#c2255c");
  const { name } = await createTheme(acme.editor, acme.slug, {
    name: "Spring Sale",
    copyOf: "default",
  });
  const ref = { partner: acme.slug, theme: name };
  expect(name).toBe("spring-sale");
  expect((await getDraft(acme.viewer, ref)).document.seeds!.primary).toBe("#c2255c");
  expect(await livePrimary({ ...acme, ref })).toBe(await livePrimary(acme));
});

test("themes are renamed and deleted, except the default and one that a domain serves", async () => {
  const { editor, slug, ref, id: partnerId } = await newTenant();
  await createTheme(editor, slug, { name: "one" });
  await expect(
    renameTheme(editor, { ...ref, theme: "one" }, { name: "Default" }),
  ).rejects.toMatchObject({ issues: [{ path: "name" }] });
  await renameTheme(editor, { ...ref, theme: "one" }, { name: "two" });
  await expect(renameTheme(editor, ref, { name: "three" })).rejects.toThrow("keeps its name");
  await expect(deleteTheme(editor, ref)).rejects.toThrow("cannot be deleted");

  const theme = await db().theme.findFirstOrThrow({ where: { partnerId, name: "two" } });
  const domain = await db().domain.create({
    data: { partnerId, themeId: theme.id, hostname: "two.example" },
  });
  await expect(deleteTheme(editor, { ...ref, theme: "two" })).rejects.toThrow("two.example serves");
  await db().domain.delete({ where: { id: domain.id } });
  await deleteTheme(editor, { ...ref, theme: "two" });
  expect((await listThemes(editor, slug)).map(({ name }) => name)).toEqual(["default"]);
});
