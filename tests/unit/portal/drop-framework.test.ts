import { expect, test } from "vitest";
import { MODE_SCRIPT } from "@/lib/portal/mode-script";
import { dropFramework } from "@/lib/server/portal/cache/drop-framework";

const push = (data) => `<script>self.__next_f.push([1,${JSON.stringify(data)}])</script>`;
const STATIC = '3:I[1,[],"default"]\n';

function pageOf(content, ...flight) {
  return (
    '<html><head><link rel="preload" as="script" href="/_next/static/a.js"/>' +
    `<script src="/_next/static/b.js" async=""></script></head><body>${content}` +
    '<script id="_R_">start()</script><script>(self.__next_f=self.__next_f||[]).push([0])</script>' +
    `${flight.map(push).join("")}</body></html>`
  );
}

const drop = (html) => String(dropFramework(Buffer.from(html), new Set(["1"])));

test.each([
  ["text in any script", "<p>Café, 東京</p>"],
  ["an operator's own script", '<script src="/count.js"></script><script>count()</script>'],
  ["a script's likeness in CSS", `<style>a{content:'</sty${push("")}le>'}</style>`],
  ["a script's likeness in an attribute", '<a title="<script>self.__next_f">a</a>'],
])("the framework goes, and %s stays", (_, content) => {
  expect(drop(pageOf(content, STATIC))).toBe(
    `<html><head></head><body>${content}<script>${MODE_SCRIPT}</script></body></html>`,
  );
});

test.each([
  ["has a client component of its own", [STATIC, '4:I[2,[],"Counter"]\n']],
  ["names one across two scripts", [`${STATIC}4:I[1`, '2,[],"Counter"]\n']],
  ["failed in part", [STATIC, '4:E{"digest":"1"}\n']],
  ["is in a form that we do not know", ["something new"]],
])("a page that %s still hydrates", (_, flight) => {
  const page = pageOf("<p>Hi</p>", ...flight);
  expect(drop(page)).toBe(page);
});
