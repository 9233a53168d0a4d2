import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { contrastRatio } from "@/lib/color/contrast";
import { emailContentSchema } from "@/lib/schemas/email";
import { renderMessage } from "@/lib/server/email/render-message";
import { parseDocument, withDefaults } from "@/lib/theme/document";
import { resolveTheme } from "@/lib/theme/resolve";

const url = "https://acme.example/go?token=abc&next=%2F";
const MESSAGES = [
  { template: "signIn", url, minutes: 15 },
  { template: "invitation", url, inviter: "Ada", to: "portal", days: 7 },
  { template: "passwordReset", url, minutes: 60 },
  { template: "welcome", url },
  { template: "message", subject: "News", text: "One\n\nTwo", button: { label: "Read", url } },
] as const;

function letterhead(input = {}) {
  const document = parseDocument({ brand: { name: "Acme" }, ...input });
  return {
    settings: withDefaults(document),
    tokens: resolveTheme(document),
    logoUrl: "https://acme.example/logo.png",
    fontCss: "",
    footerLinks: [{ label: "Privacy", url: "https://acme.example/privacy" }],
  };
}

/** The text and background colours in a list of declarations. */
function colors(declarations: string) {
  const read = (name) => new RegExp(`(?:^|;)${name}:(#\\w{6})`).exec(declarations)?.[1] as string;
  return { text: read("color"), ground: read("background-color") };
}

function inline(html: string, tag: RegExp) {
  return colors(/style="([^"]*)"/.exec(tag.exec(html)![0])![1]);
}

describe.each(MESSAGES)("$template", (message) => {
  test("wears the theme, in markup that mail clients draw", async () => {
    const brand = letterhead({
      seeds: { primary: "#0b6e4f" },
      typography: { heading: "Lora", body: "Nunito" },
      shape: { radius: { md: 19 } },
      email: { headerColor: "#123456", footerText: "1 Quay Street", senderName: "Acme Desk" },
    });
    const { html, text, senderName } = await renderMessage(brand, message);

    expect(senderName).toBe("Acme Desk");
    expect(inline(html, /<a [^>]*class="button"[^>]*>/).ground).toBe("#0b6e4f");
    for (const part of ["background-color:#123456", "border-radius:19px", "1 Quay Street"]) {
      expect(html).toContain(part);
    }
    expect(html).toMatch(/Lora&quot;,[^"]*Georgia/);
    expect(html).toMatch(/Nunito&quot;,[^"]*Arial/);
    expect(html).toMatch(/<img[^>]* height="72"[^>]* width="240"/);
    expect(html).toContain('<table align="center"');
    expect(html).toContain("@media (prefers-color-scheme:dark)");
    expect(html).not.toMatch(/var\(|<svg|\.svg|<script|<link|oklch|rgba?\(|:flex|:grid|tincture/i);
    expect(text).toContain(`\n${url}\n`);
    expect(text).toContain("1 Quay Street\nPrivacy: https://acme.example/privacy");
  });
});

test("a mid-tone brand keeps its header, and gets a deeper button with a white label", async () => {
  const brand = letterhead({ seeds: { primary: "#e8590c" } });
  const { html } = await renderMessage(brand, MESSAGES[0]);
  expect(html).toContain("background-color:#e8590c");
  expect(inline(html, /<a [^>]*class="button"[^>]*>/)).toEqual({
    text: "#ffffff",
    ground: brand.tokens.colors.light.action,
  });
});

test("header, button and text pass contrast for any brand, light and dark", async () => {
  const hex = fc
    .integer({ min: 0, max: 0xffffff })
    .map((n) => `#${n.toString(16).padStart(6, "0")}`);
  const readable = fc.asyncProperty(
    hex,
    fc.option(hex, { nil: undefined }),
    async (primary, headerColor) => {
      const brand = letterhead({ seeds: { primary }, email: { headerColor } });
      const { html } = await renderMessage(brand, MESSAGES[0]);
      const light = (part) => inline(html, new RegExp(`<\\w+ [^>]*class="${part}"[^>]*>`));
      const dark = (part) => colors(new RegExp(`\\.${part}\\{(.*?)\\}`).exec(html)![1]);

      const pairs = [[inline(html, /<img[^>]*>/).text, inline(html, /<td[^>]*><img/).ground]];
      for (const scheme of [light, dark]) {
        pairs.push([scheme("button").text, scheme("button").ground]);
        pairs.push([scheme("muted").text, scheme("page").ground]);
        for (const part of ["text", "muted", "link"]) {
          pairs.push([scheme(part).text, scheme("card").ground]);
        }
      }
      for (const [text, ground] of pairs) {
        expect(contrastRatio(text, ground)).toBeGreaterThanOrEqual(4.5);
      }
    },
  );
  const hard = ["#ffe600", "#000000", "#ffffff", "#ff0000", "#777777"];
  const examples = hard.flatMap((color) => [
    [color, undefined],
    [color, color],
  ]);
  await fc.assert(readable, { seed: 6, numRuns: 100, examples });
});

test("markup in any field stays text", async () => {
  const markup = `</title></style><b x="1">&amp;`;
  const brand = letterhead({ brand: { name: markup }, email: { footerText: markup } });
  for (const message of [
    { ...MESSAGES[1], inviter: markup },
    { ...MESSAGES[4], subject: markup, text: markup, button: { label: markup, url } },
  ]) {
    const { html, text } = await renderMessage(brand, message);
    expect(html).not.toContain("<b ");
    expect(html).toContain("&lt;b x=&quot;1&quot;&gt;&amp;amp;");
    expect(text).toContain(markup);
  }
});

test.each(["'", "a\n", "'\n\n", "語"])(
  "the longest message of %j is under 100 KB",
  async (unit) => {
    const fill = (length) => unit.repeat(length).slice(0, length);
    const content = emailContentSchema.parse({
      subject: fill(200),
      text: fill(10_000),
      button: { label: fill(60), url: `https://acme.example/?${"&".repeat(1970)}` },
    });
    const brand = letterhead({ email: { footerText: fill(500) } });
    const { html } = await renderMessage(brand, { template: "message", ...content });
    expect(Buffer.byteLength(html)).toBeLessThan(100_000);
  },
);

test("a preview is pinned to its scheme", async () => {
  const brand = letterhead();
  const rule = `.card{background-color:${brand.tokens.colors.dark.surface}`;
  const [light, dark] = await Promise.all(
    (["light", "dark"] as const).map((scheme) => renderMessage(brand, MESSAGES[0], scheme)),
  );
  expect(light.html).not.toContain(rule);
  expect(dark.html).toContain(rule);
  expect(dark.html).not.toContain("prefers-color-scheme");
});
