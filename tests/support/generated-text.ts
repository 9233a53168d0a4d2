import fc from "fast-check";

const PICTURE = `/brand/assets/${"a".repeat(32)}-640x480.webp`;

export const SAMPLE_MARKDOWN = `# Café *hours* <b>

See [home](/), [prices](/prices?a=1&b='2'#top "A \\"title\\" <&>"), [this][ref] and www.example.com.[^1]  
![A "map"](${PICTURE} "Here") ![Away](https://example.com/a.png) [no](javascript:alert(1))

<script>alert("x")</script>

> ## Quoted &amp; &copy; ~~gone~~ \`<code>\`

- [x] Done
- [ ] To do, at help@example.com

3. Third

   [![Map](${PICTURE})](about)

| Left | Middle | Right | Plain |
| :-- | :-: | --: | - |
| [a](#top) | **b** | 語 😀 | |

\`\`\`js
</pre> "code"
\`\`\`

---

[ref]: mailto:help@example.com
[^1]: A footnote, with [a link](/notes).`;

const SAMPLE_CSS = `@font-face { font-family: Own; src: url(/brand/assets/a.woff2) format("woff2") }
@layer own { :root { --gap: calc(1rem + 2px); color: light-dark(#123, oklch(0.9 0.1 200)) } }
@media (width > 40rem) { [data-part="hero"]:not(.a) > h1::after { content: "é\\"" } }
@keyframes in { from { transform: rotate(atan2(1, 2)) } 50% { opacity: 0.5 !important } }
a { width: max(1px, min(2vw, var(--gap))); & b { grid-template-areas: "a b" "c d" } }
p { background: image-set("/a.avif" 1x), linear-gradient(red, color-mix(in srgb, red, blue)) }`;

/** Runs of `pieces`, and `sample` with stretches cut out or replaced by them. */
function textsLike(sample: string, pieces: string[]) {
  const run = (maxLength) =>
    fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((parts) => parts.join(""));
  const mutation = fc.tuple(fc.nat(sample.length), fc.nat(12), run(3));
  const mutated = fc.array(mutation, { minLength: 1, maxLength: 4 }).map((mutations) => {
    const letters = [...sample];
    for (const [at, cut, added] of mutations) letters.splice(at, cut, added);
    return letters.join("");
  });
  return fc.oneof(run(30), mutated);
}

export const markdownTexts = textsLike(SAMPLE_MARKDOWN, [
  ...`[ ] ( ) ![ ]( ]: [^1] [ref] < > * ** _ ~~ \` \`\`\` | -|- \\ " ' & &#0; &#xD800; &lt; # - 1. : / a é 😀
    /about // javascript: https://example.com a@b.co <script> <!-- ${PICTURE}`.split(/\s+/),
  ...[" ", "\t", "\n", "\n\n", "\n    ", "\n- [x] "],
]);

export const cssTexts = textsLike(SAMPLE_CSS, [
  ...`a{ } { ( ) [ ] ; : , " ' \\ \\0 \\d800 /* */ & * % # - 0 1e99 -1px NaN infinity 😀 </style> --x: color: width:
    url( var( calc( max( rgb( from :is( :nth-child( @media @import @supports @property @page !important`.split(
    /\s+/,
  ),
  ...[" ", "\n"],
]);
