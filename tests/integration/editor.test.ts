import { expect, test } from "vitest";
import { MAX_PALETTES } from "@/lib/schemas/palettes";
import { uploadPicture } from "@/lib/server/assets/upload-picture";
import { db } from "@/lib/server/infra/database";
import { deletePalette } from "@/lib/server/palettes/delete-palette";
import { listPalettes } from "@/lib/server/palettes/list-palettes";
import { savePalette } from "@/lib/server/palettes/save-palette";
import { openDraft } from "@/lib/server/previews/open-draft";
import { exportThemeFile } from "@/lib/server/themes/export-theme";
import { getDraft } from "@/lib/server/themes/get-draft";
import { importThemeFile } from "@/lib/server/themes/import-theme";
import { patchDraft } from "@/lib/server/themes/save-draft";
import { seedFromLogo } from "@/lib/server/themes/seed-from-logo";
import { logoBytes } from "../support/logos";
import { newTenant } from "../support/tenants";

const upload = (name) => ({ name, bytes: logoBytes(name) });
const refused = (work, code) => expect(work).rejects.toMatchObject({ code });
const SPRING = { name: "Spring", seeds: { primary: "teal" } };

test("only a partner's own editors save and delete its palettes", async () => {
  const [acme, other] = [await newTenant(), await newTenant()];
  await refused(savePalette(acme.viewer, acme.slug, SPRING), "forbidden");
  await refused(savePalette(other.owner, acme.slug, SPRING), "not_found");
  const palette = await savePalette(acme.editor, acme.slug, SPRING);
  expect(palette.seeds.primary).toBe("#008080");

  await refused(listPalettes(other.owner, acme.slug), "not_found");
  await refused(deletePalette(other.owner, other.slug, palette.id), "not_found");
  await refused(deletePalette(acme.viewer, acme.slug, palette.id), "forbidden");
  expect(await listPalettes(acme.viewer, acme.slug)).toEqual([palette]);
  await deletePalette(acme.editor, acme.slug, palette.id);
  expect(await listPalettes(acme.viewer, acme.slug)).toEqual([]);
  const where = { partnerId: acme.id, action: { startsWith: "palette." } };
  expect(await db().auditEntry.count({ where })).toBe(2);
});

test("palettes have names of their own, and a limit that holds under a race", async () => {
  const { id, editor, slug } = await newTenant();
  await savePalette(editor, slug, SPRING);
  await refused(savePalette(editor, slug, { ...SPRING, name: " spring " }), "conflict");
  await refused(savePalette(editor, slug, { name: "B", seeds: { primary: "?" } }), "invalid");
  const filler = (_, index) => ({ partnerId: id, name: `${index}`, seeds: {} });
  await db().savedPalette.createMany({ data: Array.from({ length: MAX_PALETTES - 2 }, filler) });
  await Promise.allSettled([..."abc"].map((name) => savePalette(editor, slug, { name })));
  expect(await listPalettes(editor, slug)).toHaveLength(MAX_PALETTES);
});

test("an export is of the live version unless the draft is asked for", async () => {
  const [{ editor, viewer, ref }, other] = [await newTenant(), await newTenant()];
  await patchDraft(editor, ref, { seeds: { primary: "#0b7285" } });
  const css = async (options) =>
    (await exportThemeFile(viewer, ref, { format: "css", ...options })).body;
  expect(await css({})).not.toContain("#0b7285");
  expect(await css({ source: "draft", prefix: "acme" })).toContain("--acme-primary: #0b7285");
  await refused(css({ format: "pdf" }), "invalid");
  await refused(exportThemeFile(other.owner, ref, { format: "css" }), "not_found");
});

test("another tool's theme replaces the colours and leaves the rest", async () => {
  const [{ editor, viewer, ref }, other] = [await newTenant(), await newTenant()];
  const before = await patchDraft(editor, ref, {
    seeds: { accent: "red" },
    overrides: { dark: { link: "pink" } },
    layout: { sidebar: "left" },
  });
  const file = Buffer.from(":root { --primary: #1864ab; --input: #eee }");
  await refused(importThemeFile(viewer, ref, file), "forbidden");
  await refused(importThemeFile(other.owner, ref, file), "not_found");
  await refused(importThemeFile(editor, ref, file, before.revision - 1), "stale");
  expect(await getDraft(editor, ref)).toEqual(before);

  const { document, fixes } = await importThemeFile(editor, ref, file, before.revision);
  expect(document).toMatchObject({ brand: { name: "Acme" }, layout: { sidebar: "left" } });
  expect(document.seeds).toEqual({ primary: "#1864ab" });
  expect(document.overrides).toEqual({ light: { inputBorder: "#eeeeee" } });
  expect(fixes.map(({ path }) => path)).toEqual(["overrides.light.inputBorder"]);
});

test("our own file comes back whole, and at another partner without its pictures", async () => {
  const [acme, other] = [await newTenant(), await newTenant("Other")];
  const { document } = await seedFromLogo(acme.editor, acme.ref, upload("illustrator.svg"));
  const own = await seedFromLogo(other.editor, other.ref, upload("app-icon.png"));
  const options = { format: "json", source: "draft" };
  const file = Buffer.from((await exportThemeFile(acme.viewer, acme.ref, options)).body as string);

  await patchDraft(acme.editor, acme.ref, { layout: { sidebar: "left" } });
  expect((await importThemeFile(acme.editor, acme.ref, file)).document).toEqual(document);
  const report = await importThemeFile(other.editor, other.ref, file);
  expect(report.missingFiles).toContain("brand.logo");
  expect(report.document.seeds).toEqual(document.seeds);
  expect(report.document.brand).toEqual({ ...own.document.brand, name: "Acme" });
});

test("the editor is told which pictures came with the logo", async () => {
  const { editor, slug, ref } = await newTenant();
  const { document } = await seedFromLogo(editor, ref, upload("illustrator.svg"));
  const { logoDark, mark } = document.brand!;
  expect((await openDraft(editor, ref)).automatic.brand).toEqual({ logoDark, mark });

  const { name } = await uploadPicture(editor, slug, "logoDark", upload("black-only.png"));
  await patchDraft(editor, ref, { brand: { logoDark: name } });
  expect((await openDraft(editor, ref)).automatic.brand).toEqual({ mark });
});
