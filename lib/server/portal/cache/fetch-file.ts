import type { IncomingMessage } from "node:http";
import { settings } from "@/lib/server/infra/settings";
import { FOREVER, VERSION_HEADER } from "@/lib/server/web/file-response";
import { askNext, pickHeaders, readAnswer } from "./ask-next";
import { type CacheContext, type Entry, FAILURE_MS, READ_LIMIT } from "./context";
import type { Loaded } from "./fair-cache";
import type { PublicFile } from "./public-file";
import { storeResponse } from "./stored-response";

const KEPT_HEADERS =
  /^(content-(type|disposition)|cache-control|etag|location|retry-after|access-control-.*)$/;

/** A file from its route, and how long it may be kept. */
export async function fetchFile(
  { selfAddress, maxBytes }: CacheContext,
  file: PublicFile,
): Promise<Loaded<Entry>> {
  const response = await askNext(selfAddress, file);
  const status = response.statusCode ?? 500;
  if (dependsOnCaller(response)) {
    response.resume();
    return { value: "uncacheable", keepMs: 0 };
  }
  const body = await readAnswer(response, READ_LIMIT);
  const { PARTNER_HEADER: vary } = settings();
  const headers = { ...pickHeaders(response, KEPT_HEADERS), ...(vary && { vary }) };
  const stored = body && (await storeResponse(status, headers, body, maxBytes));
  if (!stored) return { value: "uncacheable" };
  // Anyone can make up names without end, so the answers to those are not kept.
  if (status !== 200) return { value: stored, keepMs: status >= 500 ? FAILURE_MS : 0 };

  const version = response.headers[VERSION_HEADER]?.toString();
  if (!version) return { value: stored };
  const forever = { ...stored, headers: { ...stored.headers, "cache-control": FOREVER } };
  return { value: { ...stored, pinned: { version, response: forever } } };
}

/** A path only suggests that a file is public. Its route must say so too. */
function dependsOnCaller({ statusCode, headers }: IncomingMessage): boolean {
  if (headers["set-cookie"] || statusCode === 401 || statusCode === 403) return true;
  return statusCode === 200 && !headers["cache-control"]?.startsWith("public");
}
