import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { importTheme } from "@/lib/theme/formats";
import { resolveTheme } from "@/lib/theme/resolve";
import { document, exported, imported, tokens } from "./theme";

const sample = (name: string) => readFileSync(join(import.meta.dirname, "samples", name), "utf8");
const token = ($value: unknown) => ({ $value });

describe("our own exports", () => {
  test("JSON comes back without loss", () => {
    expect(imported(exported("json"))).toEqual({ document, unused: [], format: "json" });
  });

  test.each([
    "shadcn",
    "shadcn-hsl",
    "shadcn-registry",
    "dtcg",
    "dtcg-resolver",
    "css",
    "tailwind",
  ] as const)("%s gives the same colours from the same few choices", (format) => {
    const back = imported(exported(format)).document;
    expect(back.seeds).toEqual(document.seeds);
    expect(back.overrides).toEqual(document.overrides);
    expect(back.typography).toMatchObject({ heading: "Source Serif 4", body: "DM Sans" });
    expect(back.shape?.radius?.md).toBe(6);
    expect(resolveTheme(back).colors).toEqual(tokens.colors);
  });

  test.each(["shadcn", "shadcn-registry"] as const)("%s leaves nothing unused", (format) => {
    expect(imported(exported(format))).toMatchObject({ format, unused: [] });
  });
});

describe("shadcn/ui CSS", () => {
  const { document, unused, format } = imported(sample("globals.css"));
  const { light, dark } = resolveTheme(document).colors;

  test("gives both modes, the font and the radius", () => {
    expect(format).toBe("shadcn");
    expect(document.seeds).toEqual({ primary: "#b4231a" });
    expect(light).toMatchObject({ background: "#ffffff", text: "#1c1917", focusRing: "#b4231a" });
    expect(dark).toMatchObject({ background: "#000000", primary: "#f0685c" });
    expect(document.typography).toEqual({ body: "DM Sans" });
    expect(document.shape?.radius?.md).toBe(6.4);
  });

  test("reads a pale accent as the hover wash that it is", () => {
    expect(light.primaryLight).toBe("#f5f5f4");
  });

  test("shows a translucent border over its page", () => {
    expect(dark.border).toBe("#333333");
  });

  test("reports what it did not use", () => {
    expect(unused).toEqual(["--sidebar", "--header-height", ".promo --primary"]);
  });

  test.each([
    "@layer base { :root { --primary: 0 100% 50% } .dark { --primary: 240 100% 50% } }",
    "html { --primary: red } @media (prefers-color-scheme: dark) { html { --primary: blue } }",
    "[data-theme=light] { --primary: red } [data-theme='dark'] { --primary: blue }",
    ":root { --primary: teal; --primary: var(--x, red); &.dark { --primary: blue } }",
    "--primary: #f00 !important; .dark { --b: 0 0 255; --primary: rgb(var(--b)) }",
    "```css\n:root { --primary: red }\n.dark { --primary: blue }\n```",
  ])("reads %s", (css) => {
    const { colors } = resolveTheme(imported(css).document);
    expect([colors.light.primary, colors.dark.primary]).toEqual(["#ff0000", "#0000ff"]);
  });
});

describe("Design Tokens", () => {
  test("follows aliases and pointers, and reports what it did not use", () => {
    const { document, unused, format } = imported(sample("brand.tokens.json"));
    expect(format).toBe("dtcg");
    expect(document).toEqual({
      formatVersion: 1,
      seeds: { primary: "#006666", accent: "#ff8000" },
      overrides: { light: { background: "#fdf6e3" }, dark: { background: "#000000" } },
      typography: { heading: "Señor Display" },
      shape: { radius: { md: 12 } },
    });
    expect(unused).toEqual(["palette.teal", "palette.sand", "color.link", "radius.lg"]);
  });

  test.each([
    { colors: { primary: { value: "#123456", type: "color" } } },
    { color: { primary: { 100: token("#eee"), 500: token("#123456") } } },
    { primary: { main: token("#123456"), light: token("#eee"), dark: token("#000") } },
    { color: { primary: { $root: token("#123456") } } },
    { acme: { color: { primary: token("#123456") } } },
    { old: { primary: token("#123456") }, color: { $extends: "{old}" } },
    { global: { navy: { value: "#123456" } }, light: { primary: { value: "{navy}" } } },
    {
      Brand: {
        Primary: token({ colorSpace: "srgb", components: [0.07, 0.2, 0.34], hex: "#123456" }),
      },
    },
  ])("finds the brand colour in %j", (file) => {
    expect(imported(file).document).toEqual({ formatVersion: 1, seeds: { primary: "#123456" } });
  });
});

describe("encodings", () => {
  const text = exported("json").replaceAll("\n", "\r\n");
  const utf32 = (source: string) =>
    Buffer.from(Uint32Array.from(source, (c) => c.codePointAt(0)!).buffer);

  test.each([
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["UTF-16LE without a mark", Buffer.from(text, "utf16le")],
    ["a fenced file with a comment line", Buffer.from(`\`\`\`json\n// Ours\n${text}\`\`\``)],
    ["UTF-32LE", utf32(`\ufeff${text}`)],
  ])("reads %s", (_name, bytes) => {
    expect(importTheme(bytes).document).toEqual(document);
  });

  test("accepts a legacy code page in a comment", () => {
    const css = sample("globals.css");
    expect(importTheme(Buffer.from(css, "latin1"))).toEqual(imported(css));
  });

  test.each([text, sample("brand.tokens.json")])(
    "refuses one in a value, by its line",
    (source) => {
      expect(() => importTheme(Buffer.from(source.replace("☕", ""), "latin1"))).toThrow(
        /Line \d+ is not UTF-8/,
      );
    },
  );
});

test("a file may hold exactly as many tokens and groups as a refusal names", () => {
  const withGroups = (count) => {
    const groups = Array.from({ length: count }, (_, n) => [`g${n}`, {}]);
    return JSON.stringify({ primary: { $value: "#0b7285" }, ...Object.fromEntries(groups) });
  };
  expect(imported(withGroups(49_999)).document.seeds.primary).toBe("#0b7285");
  expect(() => imported(withGroups(50_000))).toThrow("more than 50,000 tokens and groups together");
});

describe("refusals", () => {
  const doubling = Array.from(
    { length: 40 },
    (_, n) => `--v${n}: var(--v${n + 1}) var(--v${n + 1});`,
  );
  const fanning = Array.from({ length: 10 }, (_, n) => {
    const copies = [..."abcdefgh"].map((name) => [name, { $extends: `{g${n + 1}}` }]);
    return [`g${n}`, Object.fromEntries(copies)];
  });

  test.each([
    ["an empty file", "", "unsupported_format"],
    ["prose", "Our colour is red.", "unsupported_format"],
    ["an image", "\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "unsupported_format"],
    ["other JSON", '{"name": "app", "version": "1.0.0"}', "unsupported_format"],
    ["a JSON list", "[1, 2]", "unsupported_format"],
    ["broken JSON", '{"seeds": {', "malformed"],
    ["broken CSS", ":root { --primary: red", "malformed"],
    ["no brand colour", ":root { --background: white }", "invalid"],
    ["a newer document", '{"formatVersion": 2}', "invalid"],
    ["a mistyped document", '{"seeds": {"primary": "blurple"}}', "invalid"],
    [
      "a resolver of other files",
      '{"resolutionOrder": [{"sources": [{"$ref": "a.json"}]}]}',
      "invalid",
    ],
    ["a circle of variables", ":root { --primary: var(--a); --a: var(--primary) }", "invalid"],
    ["variables that double", `:root { --primary: var(--v0); ${doubling.join("")} }`, "invalid"],
    ["groups that multiply", JSON.stringify(Object.fromEntries(fanning)), "too_large"],
    ["deep JSON", `${'{"a":'.repeat(50_000)}1${"}".repeat(50_000)}`, "too_large"],
    ["deep CSS", `${"a{".repeat(50_000)}--primary:red${"}".repeat(50_000)}`, "too_large"],
    ["a large file", `:root { --primary: red }${" ".repeat(2 ** 20)}`, "too_large"],
  ])("%s", (_name, contents, code) => {
    expect(() => imported(contents)).toThrow(expect.objectContaining({ name: "AppError", code }));
  });
});
