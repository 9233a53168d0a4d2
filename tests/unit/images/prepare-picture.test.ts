import sharp from "sharp";
import { expect, it } from "vitest";
import { preparePicture } from "@/lib/server/images/prepare-picture";
import { colorAt, decode, disc, fixture, lettering, onPaper, shareOf, solid, svg } from "./support";

it("never recolours a partner's own logo", async () => {
  const logo = await decode(await preparePicture(fixture("black-only.png"), "logoDark"));
  expect(shareOf(logo, "#000000")).toBeGreaterThan(0.3);
});

it("keeps the white plate of a logo meant for dark", async () => {
  const file = await onPaper(svg(lettering("#000")))
    .png()
    .toBuffer();
  expect(colorAt(await decode(await preparePicture(file, "logoDark")), 0, 0)).toBe("#ffffff");
  expect(shareOf(await decode(await preparePicture(file, "logo")), "#ffffff")).toBe(0);
});

it.each(["mark", "favicon", "appleIcon", "maskableIcon"] as const)("squares a %s", async (kind) => {
  const { width, height } = await preparePicture(svg(disc(), 'viewBox="0 0 120 90"'), kind);
  expect(width).toBe(height);
});

it("crops a photo to the social card", async () => {
  const card = await preparePicture(await solid(2400, 1600).jpeg().toBuffer(), "socialCard");
  expect(card).toMatchObject({ width: 1200, height: 630 });
});

it("makes a phone's photo a small, upright WebP without its metadata", async () => {
  const photo = solid(4000, 3000)
    .withMetadata({ orientation: 6 })
    .withExifMerge({ IFD0: { Artist: "Ada" } });
  const item = await preparePicture(await photo.jpeg().toBuffer(), "item");
  expect(item).toMatchObject({ extension: "webp", width: 900, height: 1200 });
  expect((await sharp(item.bytes).metadata()).exif).toBeUndefined();
});
