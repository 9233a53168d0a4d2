import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { extendPolicy } from "@/lib/server/gateway/branding/content-policy";
import { library } from "@/lib/server/gateway/branding/libraries";
import { rewriteHead } from "@/lib/server/gateway/branding/rewrite-head";

async function rewritten(...chunks: (string | Buffer)[]) {
  const stream = rewriteHead({
    root: (own) => library("shadcn").root("dark", own),
    policy: (own) => `${own}!`,
    append: () => "[ours]",
  });
  const source = Readable.from(chunks.map((chunk) => Buffer.from(chunk)));
  return buffer(source.pipe(stream));
}

const ROOT = '<html class="dark">';
const CASES = [
  ["<html><head></head><body>a", `${ROOT}<head>[ours]</head><body>a`],
  [
    "\ufeff<!DOCTYPE html>\n<!-- <html> -->\n<HTML><HEAD></HEAD>",
    `\ufeff<!DOCTYPE html>\n<!-- <html> -->\n${ROOT}<HEAD>[ours]</HEAD>`,
  ],
  [
    `<html lang=de class='light a' x='"&amp;'><body>`,
    '<html lang="de" class="a dark" x="&quot;&amp;">[ours]<body>',
  ],
  ["<!doctype html><title>ä</title><p>a", `<!doctype html>${ROOT}<title>ä</title>[ours]<p>a`],
  ["<!doctype html><title>a</title>text", `<!doctype html>${ROOT}<title>a</title>[ours]text`],
  ["<!doctype html><h1>a</h1>", `<!doctype html>${ROOT}[ours]<h1>a</h1>`],
  ["<html><title>a</title>", `${ROOT}<title>a</title>[ours]`],
  [
    '<html><head><script>"</head><body>"</script><!-- </head> --></head>',
    `${ROOT}<head><script>"</head><body>"</script><!-- </head> -->[ours]</head>`,
  ],
  [
    "<html><head><noscript><img src=a></noscript><template><p>a</p></template></head>",
    `${ROOT}<head><noscript><img src=a></noscript><template><p>a</p></template>[ours]</head>`,
  ],
  [
    '<html><head><link rel="Shortcut Icon"/><link rel=manifest><link rel=apple-touch-icon></head>',
    `${ROOT}<head><link rel=manifest>[ours]</head>`,
  ],
  [
    '<html><head><meta http-equiv="Content-Security-Policy" content="a &#39;b&#39;"/></head>',
    `${ROOT}<head><meta http-equiv="Content-Security-Policy" content="a 'b'!">[ours]</head>`,
  ],
  ...["<tr><td>a</td></tr>", "<link rel=icon><div>a</div>", "plain <html>", "<ht", ""].map(
    (part) => [part, part],
  ),
];

test.each(CASES)("%j is rewritten alike wherever it is cut", async (html, expected) => {
  const bytes = Buffer.from(html);
  for (let at = 0; at <= bytes.length; at++) {
    expect(String(await rewritten(bytes.subarray(0, at), bytes.subarray(at))), `at ${at}`).toBe(
      expected,
    );
  }
  expect(String(await rewritten(...[...bytes].map((byte) => Buffer.of(byte))))).toBe(expected);
});

test("any markup and bytes come through whole, apart from what is added once", async () => {
  const words =
    '<head> </head> <body> <title> </title> <script> </script> <!-- --> <p> </p> </b> < " <meta/> <noscript>';
  const piece = fc.oneof(
    fc.constantFrom(...words.split(" ")).map((word) => Buffer.from(word)),
    fc.uint8Array({ maxLength: 3 }).map((bytes) => Buffer.from(bytes)),
  );
  const property = fc.asyncProperty(fc.array(piece, { maxLength: 12 }), async (pieces) => {
    const output = (await rewritten("<html>", ...pieces)).toString("latin1");
    expect(output.replace("[ours]", "")).toBe(ROOT + Buffer.concat(pieces).toString("latin1"));
  });
  await fc.assert(property, { seed: 20_261_220, numRuns: 1000 });
});

const HASH = "'sha256-ypeBEsobvcr6wjGzmiPcTaeG7/gUfE5yuYB3ha/uSLs='";

test.each([
  ["frame-ancestors 'none'", "frame-ancestors 'none'"],
  ["default-src 'self' 'unsafe-inline'", "default-src 'self' 'unsafe-inline'"],
  ["default-src 'self'", `default-src 'self'; script-src 'self' ${HASH}`],
  [
    "default-src 'none'",
    `default-src 'none'; style-src b/brand/; font-src b/brand/; img-src b/brand/ b/favicon.ico; script-src ${HASH}`,
  ],
  [
    "style-src 'self'; style-src-elem 'nonce-A'",
    "style-src 'self'; style-src-elem 'nonce-A' b/brand/",
  ],
  ["script-src 'unsafe-inline' 'nonce-A'", `script-src 'unsafe-inline' 'nonce-A' ${HASH}`],
  ["img-src cdn, font-src *", "img-src cdn b/brand/ b/favicon.ico, font-src *"],
])("the policy %s becomes %s", (own, expected) => {
  expect(extendPolicy(own, { host: "b", script: "a" })).toBe(expected);
});
