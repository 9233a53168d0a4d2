import { once } from "node:events";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { square, wholeOf } from "@/lib/server/images/geometry";
import { IMAGE_LIMITS } from "@/lib/server/images/limits";
import { readLogoPixels } from "@/lib/server/images/read-logo";
import { parseSvg } from "@/lib/server/images/svg/parse";
import { renderSvg } from "@/lib/server/images/svg/renderer";
import { sanitize } from "@/lib/server/images/svg/sanitize";
import { serialize } from "@/lib/server/images/svg/tree";
import { countColors, disc, RED, shareOf, solid, svg } from "./support";

const GREEN = "#00ff00";

function times(count: number, make: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => make(index)).join("");
}

describe("an SVG reaches nothing outside itself", () => {
  let connections = 0;
  let folder: string;
  const server = createServer((_, response) => response.end()).on(
    "connection",
    () => connections++,
  );

  beforeAll(async () => {
    await once(server.listen(0, "127.0.0.1"), "listening");
    folder = await mkdtemp(join(tmpdir(), "svg-"));
    await solid(9, 9, GREEN).toFile(join(folder, "a.png"));
    await writeFile(join(folder, "a.css"), `circle{fill:${GREEN}!important}`);
    await writeFile(
      join(folder, "a.svg"),
      svg(`<rect id="a" width="99" height="99" fill="${GREEN}"/>`),
    );
  });
  afterAll(async () => {
    server.close();
    await rm(folder, { recursive: true });
  });

  const references = (base: string): string => `
    <style>@import url(${base}/a.css); @font-face{font-family:a;src:url("${base}/a.ttf")}</style>
    <script href="${base}/a.js">fetch("${base}/script")</script>
    ${disc()}
    <image onload="fetch('${base}/load')" href="${base}/a.png" width="99" height="99"/>
    <use href="${base}/a.svg#a"/>
    <filter id="f"><feImage href="${base}/a.png"/></filter>
    <rect width="99" height="99" fill="none" filter="url(#f)" style="stroke:url(${base}/a.svg#a)"/>
    <include xmlns="http://www.w3.org/2001/XInclude" href="${base}/a.svg"/>
    <foreignObject><img src="${base}/a.png"/></foreignObject>`;

  const bases: [string, () => string][] = [
    ["a server", () => `http://127.0.0.1:${(server.address() as AddressInfo).port}`],
    ["a file URL", () => pathToFileURL(folder).href],
    ["a path", () => folder],
  ];

  it.each(bases)("when it names %s", async (_, base) => {
    const prolog = `<?xml-stylesheet href="${base()}/a.css"?>
      <!DOCTYPE svg SYSTEM "${base()}/a.dtd" [<!ENTITY outside SYSTEM "${base()}/a.svg">]>`;
    const direct = `${prolog}${svg(`${references(base())}&outside;`)}`;
    const nested = svg(`<image width="400" height="100" href="data:;base64,${btoa(direct)}"/>`);
    for (const file of [Buffer.from(direct), nested]) {
      const pixels = await readLogoPixels(file);
      expect(shareOf(pixels, RED)).toBeGreaterThan(0.1);
      expect(shareOf(pixels, GREEN, 10)).toBe(0);
    }
    expect(connections).toBe(0);

    const root = parseSvg(direct);
    sanitize(root);
    expect(serialize(root)).not.toContain(base());
  });

  it.each(bases)("even if a reference to %s got past the sanitiser", async (_, base) => {
    const size = wholeOf(square(100));
    const raw = String(svg(references(base()), 'width="100" height="100"'));
    const pixels = await renderSvg({ svg: raw, size, region: size });
    expect([...countColors(pixels).keys()]).toEqual([RED]);
    expect(connections).toBe(0);
  });
});

describe("a small file that would cost too much is refused", () => {
  const entities = times(9, (n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`);
  const picture = `<image href="data:;base64,${btoa(String(svg(disc())))}"/>`;

  it.each([
    ["a gzip bomb", gzipSync(Buffer.alloc(IMAGE_LIMITS.bytes + 1, " ")), /Unzipped/],
    ["nested entities", `<!DOCTYPE svg [<!ENTITY e0 "a">${entities}]>${svg("&e9;")}`, /entities/],
    [
      "a long entity",
      `<!DOCTYPE svg [<!ENTITY a "${"a".repeat(9999)}">]>${svg("&a;".repeat(9999))}`,
      /entities/,
    ],
    [
      "nested use",
      svg(times(9, (n) => `<g id="g${n}">${`<use href="#g${n + 1}"/>`.repeat(9)}</g>`)),
      /repeats/,
    ],
    ["circular use", svg('<g id="a"><use href="#a"/></g>'), /reuse/],
    ["deep nesting", svg("<g>".repeat(50_000)), /nested/],
    ["endless markup", svg("<x:note/>".repeat(100_000)), /over 100,000 shapes and other elements/],
    ["a long preamble", `<!--${" ".repeat(300_000)}-->${svg("")}`, /over 256 KB of comments/],
    ["endless filters", svg(`<filter>${"<feOffset/>".repeat(2000)}</filter>`), /filter/],
    [
      "multiplying variables",
      svg(`<style>*{--a:${"var(--a)".repeat(14)};b:${"var(--a)".repeat(999)}}</style>`),
      /styles/,
    ],
    ["many SVGs inside", svg(picture.repeat(17)), /other SVGs/],
  ])("for %s", async (_, file, message) => {
    await expect(readLogoPixels(Buffer.from(file))).rejects.toMatchObject({
      code: "too_large",
      message: expect.stringMatching(message),
    });
  });
});
