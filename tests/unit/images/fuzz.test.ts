import fc from "fast-check";
import { expect, it } from "vitest";
import { parseSvg } from "@/lib/server/images/svg/parse";
import { readText } from "@/lib/server/images/svg/read-text";
import { sanitize } from "@/lib/server/images/svg/sanitize";
import { serialize } from "@/lib/server/images/svg/tree";
import { runInPool } from "@/lib/server/pool/run-in-pool";
import { isAppError } from "@/lib/validation/errors";
import { disc, fixture, svg } from "./support";

const SEED = 20_250_101;

function allowRefusal(error: unknown): void {
  if (!isAppError(error)) throw error;
}

async function expectPixelsOrRefusal(file: Buffer): Promise<void> {
  const pixels = await runInPool("fuzz", "readLogoPixels", file).catch(allowRefusal);
  if (pixels) expect(pixels.data.length).toBe(pixels.width * pixels.height * 4);
}

it.each([
  "favicon.ico",
  "logo.bmp",
  "logo.tiff",
  "animated.gif",
  "logo.svgz",
  "utf16.svg",
  "illustrator.svg",
  "figma.svg",
])("a damaged %s gives pixels or a refusal", async (name) => {
  const { length } = fixture(name);
  const place = fc.oneof(fc.nat(90), fc.nat(length - 1));
  const edits = fc.array(fc.tuple(place, fc.nat(255)), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(edits, fc.option(place, { freq: 2 }), (changes, cut) => {
    const file = fixture(name);
    for (const [at, value] of changes) file[at] = value;
    return expectPixelsOrRefusal(file.subarray(0, cut ?? length));
  });
  await fc.assert(property, { seed: SEED, numRuns: 80 });
});

it("any stated size gives pixels or a refusal", async () => {
  const number = fc.oneof(fc.double(), fc.integer({ min: -9, max: 9000 }));
  const unit = fc.constantFrom("", "px", "mm", "%", "em", "x");
  const box = fc.array(number, { minLength: 3, maxLength: 4 });
  const property = fc.asyncProperty(box, number, number, unit, (viewBox, width, height, suffix) =>
    expectPixelsOrRefusal(
      svg(disc(), `viewBox="${viewBox.join(" ")}" width="${width}${suffix}" height="${height}"`),
    ),
  );
  await fc.assert(property, { seed: SEED, numRuns: 30 });
});

it("any bytes are read as text or refused", async () => {
  const property = fc.asyncProperty(fc.uint8Array(), async (bytes) => {
    await readText(Buffer.from(bytes)).then(parseSvg).catch(allowRefusal);
  });
  await fc.assert(property, { seed: SEED, numRuns: 1000 });
});

it("no CSS keeps an outside reference or breaks the markup", () => {
  const tokens =
    "url( URL( @import var(--a) var(--b, --a: oklch( color( ) ; { } ' \" # x 1 &e; &lt; ]]&gt;";
  const css = fc.array(fc.constantFrom(" ", ...tokens.split(" ")), { maxLength: 14, size: "max" });
  const property = fc.property(css, (parts) => {
    const root = parseSvg(
      `<!DOCTYPE svg [<!ENTITY e "url(">]>${svg(`<style>${parts.join("")}</style>`)}`,
    );
    sanitize(root);
    expect(JSON.stringify(root.children)).not.toMatch(/@import\b|url\((?!\s*\\?["']?#)/i);
    expect(serialize(parseSvg(serialize(root)))).toBe(serialize(root));
  });
  fc.assert(property, { seed: SEED, numRuns: 3000 });
});

it("a generated drawing gives pixels or a refusal", async () => {
  const words = (text: string) => fc.constantFrom(...text.split(" "));
  const tag = words(
    "g use rect circle path text tspan textPath image pattern mask clipPath marker symbol svg " +
      "switch style linearGradient stop filter feGaussianBlur feImage feOffset foreignObject",
  );
  const attribute = fc.tuple(
    words("id href width height r x d fill stroke mask filter clip-path transform viewBox style"),
    words(
      "a b #a #b url(#a) url(#b) 0 -1 50 1e30 NaN 100% red var(--a) oklch(1) M0,0L9,9H50z " +
        "scale(0) matrix(1) --a:var(--a) data:, data:;base64,iVBORw0KGgo= data:,%E0 &amp;",
    ),
  );
  const { element } = fc.letrec((tie) => ({
    element: fc
      .tuple(
        tag,
        fc.uniqueArray(attribute, { selector: ([name]) => name, maxLength: 5 }),
        fc.oneof({ maxDepth: 3 }, fc.constant(["a"]), fc.array(tie("element"), { maxLength: 3 })),
      )
      .map(([name, attributes, children]) => {
        const pairs = attributes.map(([key, value]) => ` ${key}="${value}"`).join("");
        return `<${name}${pairs}>${children.join("")}</${name}>`;
      }),
  }));
  const property = fc.asyncProperty(fc.array(element, { maxLength: 4 }), (elements) =>
    expectPixelsOrRefusal(svg(disc() + elements.join(""))),
  );
  await fc.assert(property, { seed: SEED, numRuns: 150 });
});
