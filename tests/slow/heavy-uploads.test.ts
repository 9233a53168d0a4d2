import sharp from "sharp";
import { expect, test } from "vitest";
import { uploadFont } from "@/lib/server/assets/upload-font";
import { getDraft } from "@/lib/server/themes/get-draft";
import { importThemeFile } from "@/lib/server/themes/import-theme";
import { seedFromLogo } from "@/lib/server/themes/seed-from-logo";
import {
  interlacedPng,
  largeBmp,
  largeFont,
  largeTokensFile,
  turbulenceSvg,
} from "../support/heavy-inputs";
import { logoBytes } from "../support/logos";
import { newTenant } from "../support/tenants";

const upload = ({ editor, ref }, bytes: Uint8Array) =>
  seedFromLogo(editor, ref, { name: "logo", bytes });
const TOO_COSTLY = { code: "too_large", message: expect.stringMatching(/time or memory/) };

test("an SVG that would draw for minutes is refused, and another partner goes first", async () => {
  const [heavy, other] = [await newTenant(), await newTenant()];
  const before = await getDraft(heavy.editor, heavy.ref);
  const order: string[] = [];
  const jobs = [
    upload(heavy, turbulenceSvg()).finally(() => order.push("heavy")),
    upload(other, logoBytes("figma.svg")).finally(() => order.push("other")),
  ];
  expect(await Promise.allSettled(jobs)).toMatchObject([
    // On a busy machine, the clock may run out before the processor time does.
    { reason: { code: expect.stringMatching(/too_large|rate_limited/) } },
    { value: { document: { seeds: { primary: "#6741d9" } } } },
  ]);
  expect(order).toEqual(["other", "heavy"]);
  expect(await getDraft(heavy.editor, heavy.ref)).toEqual(before);
});

test("a picture that needs too much memory is refused, and the next is read", async () => {
  const tenant = await newTenant();
  const before = await getDraft(tenant.editor, tenant.ref);
  await expect(upload(tenant, await interlacedPng())).rejects.toMatchObject(TOO_COSTLY);
  expect(await getDraft(tenant.editor, tenant.ref)).toEqual(before);
  expect((await upload(tenant, logoBytes("figma.svg"))).palette[0]?.hex).toBe("#6741d9");
});

test("an ordinary picture of the most pixels fits a child", async () => {
  const create = { width: 8000, height: 8000, channels: 3, background: "#1971c2" } as const;
  const photo = await sharp({ create }).jpeg({ progressive: true }).toBuffer();
  expect((await upload(await newTenant(), photo)).palette).toHaveLength(1);
});

test("the largest bitmap, font and token file are read", async () => {
  const tenant = await newTenant();
  const { editor, slug, ref } = tenant;
  expect((await upload(tenant, largeBmp(4000))).palette).not.toEqual([]);
  const font = await uploadFont(editor, slug, { name: "large.woff2", bytes: largeFont() });
  expect(font.family).toBe("Lora");
  const { document } = await importThemeFile(editor, ref, largeTokensFile());
  expect(document.seeds?.primary).toBe("#e03131");
});
