import type { Handler, HttpServer } from "@/lib/server/infra/http-server";
import type { FairCache } from "./fair-cache";
import type { StoredResponse } from "./stored-response";

/** How long a failure is remembered. The 503's `Retry-After` says the same. */
export const FAILURE_MS = 5000;
/** Reading Next's answer stops here, however well it would compress. */
export const READ_LIMIT = 16 * 1024 * 1024;

export interface CachedResponse extends StoredResponse {
  /** What to send instead when the URL's `v` is this version, and so may be kept for ever. */
  pinned?: { version: string; response: StoredResponse };
}

/** What cannot be sent from memory is remembered too, or every request would try it again. */
export type Entry = CachedResponse | "uncacheable" | "failed";

/** What the serving of pages and of files have in common. */
export interface CacheContext extends Pick<HttpServer, "server" | "selfAddress"> {
  cache: FairCache<Entry>;
  next: Handler;
  /** Of one entry, once compressed. */
  maxBytes: number;
}
