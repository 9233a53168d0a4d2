import fc from "fast-check";
import { expect, test } from "vitest";
import { MODES } from "@/lib/routing/mode";
import { appPageName, portalPageName } from "@/lib/routing/page-name";
import { parsePeriod } from "@/lib/schemas/usage";
import { isPageView } from "@/lib/server/usage/is-page-view";
import { PAGES_A_DAY, Tally } from "@/lib/server/usage/tally";
import { presetMatcher } from "@/lib/theme/match-preset";
import { DAY_MS } from "@/lib/validation/days";
import { BROWSER } from "../../support/browser-headers";

const agent = (name) => ({ "user-agent": name });
const PLAIN_HTTP = { "sec-fetch-dest": undefined, "sec-fetch-mode": undefined };
const SCRIPT = { "sec-fetch-dest": "empty", "sec-fetch-mode": "cors" };

test.each([
  ["Chrome", {}],
  ["a browser over plain HTTP", PLAIN_HTTP],
  ["an Android app's web view", { ...PLAIN_HTTP, "x-requested-with": "com.example.app" }],
  ["a frame", { "sec-fetch-dest": "iframe" }],
  ["a service worker's navigation", { "sec-fetch-dest": "empty" }],
  ["Next's router", { ...SCRIPT, rsc: "1" }],
  ["Firefox", agent("Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0")],
  [
    "an iPhone",
    agent(
      "Mozilla/5.0 (iPhone; CPU iPhone OS 18_5 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.5 Mobile/15E148 Safari/604.1",
    ),
  ],
])("a request from %s is a view", (_, headers) => {
  expect(isPageView("GET", { ...BROWSER, ...headers })).toBe(true);
});

test.each([
  agent("Mozilla/5.0 (compatible; Googlebot/2.1; +http://www.google.com/bot.html)"),
  agent("Slackbot-LinkExpanding 1.0 (+https://api.slack.com/robots)"),
  agent("curl/8.5.0"),
  agent("kube-probe/1.31"),
  agent("page-cache"),
  agent(undefined),
  agent(BROWSER["user-agent"].repeat(10)),
  { "sec-purpose": "prefetch;prerender" },
  { purpose: "prefetch" },
  { "x-purpose": "preview" },
  { "x-moz": "prefetch" },
  { ...SCRIPT, rsc: "1", "next-router-prefetch": "1" },
  SCRIPT,
  { "sec-fetch-dest": "image", "sec-fetch-mode": "no-cors" },
  { ...PLAIN_HTTP, "x-requested-with": "XMLHttpRequest" },
])("a request with %j is no view", (headers) => {
  expect(isPageView("GET", { ...BROWSER, ...headers })).toBe(false);
});

test.each([
  ["/", [], "/"],
  ["/Invoices/", [], "/invoices"],
  ["/index.php", [], "/index.php"],
  ["/reset-password/s3cr3t", [], "/reset-password/*"],
  ["/ada@example.com", [], "/*"],
  ["/0198c0de-7b1a-7c3e-9f00-5d2f6a1b8c44/edit", [], "/*"],
  ["/app", ["/app"], "/app"],
  ["/app/orders/1042", ["/shop", "/app"], "/app/orders/*"],
  ["/app/1042", ["/app"], "/app/*"],
])("the app's %s under %j counts as %s", (path, prefixes, name) => {
  expect(appPageName(path, prefixes)).toBe(name);
});

test("a portal's page has one name, however it is spelled or whatever lies below it", () => {
  expect(portalPageName("/ABout", { kind: "cached" })).toBe("/about");
  expect(portalPageName("/sign-in/confirm", { kind: "dynamic" })).toBe("/sign-in/confirm");
  expect(portalPageName("/orders/17/lines", { kind: "dynamic", nested: true })).toBe("/orders/*");
});

test("a tally stays within its size, and hands over each view that it took, on its day", () => {
  const view = fc.record({
    themeId: fc.constantFrom("a", "b", "c"),
    page: fc.nat(40).map((number) => `/${number}`),
    mode: fc.constantFrom(...MODES),
    isApp: fc.boolean(),
    time: fc.constantFrom(0, DAY_MS - 1, DAY_MS),
  });
  const property = fc.property(fc.array(view, { size: "large" }), (views) => {
    const tally = new Tally(30);
    const taken = views.filter(({ time, ...rest }) => tally.add({ partnerId: "p", ...rest }, time));
    const rows = tally.drain();
    const pages = new Set(rows.map(({ day, themeId, page }) => day + themeId + page));
    expect(pages.size).toBeLessThanOrEqual(30);
    const keyOf = ({ themeId, mode }, isSecondDay) => themeId + mode + isSecondDay;
    expect(
      rows.flatMap((row) => Array(row.views).fill(keyOf(row, row.day === "1970-01-02"))).sort(),
    ).toEqual(taken.map((each) => keyOf(each, each.time === DAY_MS)).sort());
    expect(tally.drain()).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test("made-up paths of the app lose no view, and leave room for the portal's pages", () => {
  const tally = new Tally(1000);
  const add = (themeId, page, isApp) =>
    tally.add({ partnerId: "p", themeId, page, mode: "dark", isApp });
  for (let count = 0; count < 20_000; count++) add(`t${count % 20}`, `/${count}`, true);
  expect(add("t0", "/about", false)).toBe(true);
  const rows = tally.drain();
  expect(rows.length).toBeLessThanOrEqual(500 + 20 + 1);
  expect(rows.reduce((sum, { views }) => sum + views, 0)).toBe(20_001);

  for (let count = 0; count < 400; count++) add("t0", `/${count}`, true);
  expect(tally.drain()).toHaveLength(PAGES_A_DAY + 1);
});

test("a period is given by its length or by its ends", () => {
  expect(parsePeriod({ to: "2028-03-01" })).toEqual({ from: "2028-02-01", to: "2028-03-01" });
  expect(parsePeriod({ days: "1", to: "2027-01-01" }).from).toBe("2027-01-01");
});

test.each([
  [{ days: "0" }, /^days: .* 1 to 731/],
  [{ to: "2027-02-30" }, /^to: Give a date/],
  [{ to: "0000-01-01" }, /^to: Give a date/],
  [{ from: "2027-01-02", to: "2027-01-01" }, /no later than 2027-01-01/],
  [{ from: "2020-01-01", to: "2027-01-01" }, /at most 731 days/],
  [{ from: "2020-01-01", days: "3" }, /not both/],
])("the period %j is refused", (query, message) => {
  expect(() => parsePeriod(query)).toThrow(message);
});

test("a theme is in the style of the nearest preset, and a colour settles a tie", () => {
  const round = {
    shape: { radius: { sm: 9, md: 19 }, pattern: "dots" },
    layout: { items: "list" },
  };
  const match = presetMatcher([
    { name: "plain", document: {} },
    { name: "round", document: round },
    { name: "round red", document: { ...round, seeds: { primary: "#ff0000" } } },
  ]);
  const nameOf = (document) => match(document)?.name;
  expect(nameOf({ typography: { body: "Inter" }, seeds: { primary: "#123456" } })).toBe("plain");
  expect(nameOf({ ...round, seeds: { primary: "#123456" } })).toBe("round");
  expect(nameOf({ ...round, seeds: { primary: "#ff0000" } })).toBe("round red");
  const typography = { heading: "Lora", body: "Lora", baseSize: 20 };
  expect(nameOf({ ...round, typography })).toBe("round");
  expect(nameOf({ ...round, typography: { ...typography, mono: "Fira Code" } })).toBeUndefined();
});
