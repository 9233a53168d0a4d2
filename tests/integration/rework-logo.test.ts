import { expect, test } from "vitest";
import { cropMark } from "@/lib/server/assets/crop-mark";
import { makeDarkLogos } from "@/lib/server/assets/make-dark-logos";
import { uploadPicture } from "@/lib/server/assets/upload-picture";
import { openDraft } from "@/lib/server/previews/open-draft";
import { getDraft } from "@/lib/server/themes/get-draft";
import { chooseDarkLogo, chooseMark } from "@/lib/server/themes/rework-logo";
import { patchDraft } from "@/lib/server/themes/save-draft";
import { seedFromLogo } from "@/lib/server/themes/seed-from-logo";
import { imageSource } from "@/lib/theme/asset-name";
import { logoBytes } from "../support/logos";
import { newTenant } from "../support/tenants";

const LOGO = { name: "logo.pdf", bytes: logoBytes("logo.pdf") };
const CROP = { left: 0.5, top: 0, width: 0.5, height: 1 };
const refused = (work, code) => expect(work).rejects.toMatchObject({ code });

test("a chosen dark logo and a cropped mark go in the draft, and follow the next logo", async () => {
  const { editor, ref } = await newTenant();
  const before = (await seedFromLogo(editor, ref, LOGO)).document.brand!;
  await chooseDarkLogo(editor, ref, { style: "plate" });
  const { logoDark, mark, logo } = (await chooseMark(editor, ref, CROP)).document.brand!;

  expect(logo).toBe(before.logo);
  expect([logoDark === before.logoDark, mark === before.mark]).toEqual([false, false]);
  expect(imageSource(mark!).width).toBe(imageSource(mark!).height);
  expect((await openDraft(editor, ref)).automatic.brand).toEqual({ logoDark, mark });

  const { document } = await chooseDarkLogo(editor, ref, { style: "automatic" });
  expect(document.brand!.logoDark).toBe(before.logoDark);
});

test("a logo without a larger copy can be reworked, and a draft without a logo cannot", async () => {
  const { editor, slug, ref } = await newTenant();
  await refused(chooseMark(editor, ref, CROP), "conflict");
  const { name } = await uploadPicture(editor, slug, "logo", LOGO);
  await patchDraft(editor, ref, { brand: { logo: name } });
  const { document } = await chooseDarkLogo(editor, ref, { style: "original" });
  expect(imageSource(document.brand!.logoDark!).width).toBe(imageSource(name).width);
});

test("bad choices, viewers and other partners are refused, and the draft stays", async () => {
  const [{ editor, viewer, ref }, other] = [await newTenant(), await newTenant()];
  const { document, revision } = await seedFromLogo(editor, ref, LOGO);
  const source = document.brand!.logoSource!;

  await refused(chooseDarkLogo(editor, ref, { style: "neon" }), "invalid");
  await refused(chooseMark(editor, ref, { ...CROP, width: 40 }), "invalid");
  await refused(chooseMark(editor, ref, { ...CROP, left: NaN }), "invalid");
  await refused(chooseMark(viewer, ref, CROP), "forbidden");
  await refused(chooseMark(other.owner, ref, CROP), "not_found");
  await refused(cropMark(other.owner, other.slug, source, CROP), "not_found");
  await refused(makeDarkLogos(other.owner, other.slug, source, ["white"]), "not_found");
  await expect(chooseMark(editor, ref, CROP, revision - 1)).rejects.toThrow();
  expect(await getDraft(editor, ref)).toMatchObject({ document, revision });
});

test("an upload says what it could not draw", async () => {
  const { editor, slug, ref } = await newTenant();
  const markup = '<svg viewBox="0 0 9 9"><circle r="9" fill="teal"/><image href="a.png"/></svg>';
  const upload = { name: "a.svg", bytes: Buffer.from(markup) };
  const warnings = [expect.stringContaining("links to is missing")];
  expect(await seedFromLogo(editor, ref, upload)).toMatchObject({ warnings });
  expect(await uploadPicture(editor, slug, "mark", upload)).toMatchObject({ warnings });
});
