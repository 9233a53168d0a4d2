import type { IncomingHttpHeaders, IncomingMessage } from "node:http";
import { isbot } from "isbot";
import { LRUCache } from "lru-cache";

/** Twice what the wordiest browsers, those inside social apps, say of themselves. */
const LONGEST_AGENT = 1000;
const PAGE_DESTINATIONS = ["document", "iframe", "frame"];
const FILE_NAME = /\.(?!(html?|php|aspx?|jsp)$)[a-z][a-z\d]{1,4}$/i;

/** Matching the list of bots would be a large part of a warm request. */
const verdicts = new LRUCache<string, boolean>({ max: 2000 });

/** Whether a person's browser is asking for something to show as its page. */
export function isPageView(method: string | undefined, headers: IncomingHttpHeaders): boolean {
  return (
    method === "GET" &&
    isNavigation(headers) &&
    !isSpeculative(headers) &&
    isBrowser(headers["user-agent"])
  );
}

/** Whether an app's answer to such a request is a page. */
export function isPageAnswer(
  path: string,
  request: IncomingHttpHeaders,
  { statusCode, headers }: IncomingMessage,
): boolean {
  // A 304 does not say what it stands for.
  if (statusCode === 304) return asksForPage(path, request);
  return (
    statusCode === 200 &&
    /^(text\/(html|x-component)|application\/xhtml)\b/i.test(headers["content-type"] ?? "") &&
    !/^attachment/i.test(headers["content-disposition"] ?? "")
  );
}

/** The best guess when there is no answer to go by. */
export function asksForPage(path: string, { accept, rsc }: IncomingHttpHeaders): boolean {
  return (rsc === "1" || accept?.includes("text/html") === true) && !FILE_NAME.test(path);
}

function isNavigation(headers: IncomingHttpHeaders): boolean {
  // Next's router changes the page with a request of its own.
  if (headers.rsc === "1") return true;
  const destination = headers["sec-fetch-dest"];
  // Browsers leave it out over plain HTTP, where only a script's own marks give it away.
  if (destination === undefined) {
    return headers["x-requested-with"] !== "XMLHttpRequest" && !headers["hx-request"];
  }
  // A service worker that passes a navigation on keeps only its mode.
  return (
    PAGE_DESTINATIONS.includes(destination) ||
    (destination === "empty" && headers["sec-fetch-mode"] === "navigate")
  );
}

/** Prefetches, prerenders and thumbnails, as each browser and Next's router marks them. */
function isSpeculative(headers: IncomingHttpHeaders): boolean {
  const purpose =
    headers["sec-purpose"] ?? headers.purpose ?? headers["x-purpose"] ?? headers["x-moz"];
  return purpose !== undefined || headers["next-router-prefetch"] !== undefined;
}

function isBrowser(agent: string | undefined): boolean {
  if (!agent || agent.length > LONGEST_AGENT) return false;
  let verdict = verdicts.get(agent);
  if (verdict === undefined) verdicts.set(agent, (verdict = !isbot(agent)));
  return verdict;
}
