import type { IncomingMessage } from "node:http";
import { locate, type Location } from "@/lib/routing/locate";
import { routingRules } from "./routing-rules";

/** Where middleware would send a request, for the handlers that stand in front of Next. */
export function locateRequest({ url: target = "", headers }: IncomingMessage): {
  location: Location;
  host: string;
  url: URL;
} {
  const host = String(headers["x-forwarded-host"]);
  const isPath = target.startsWith("/");
  const url = new URL(`http://localhost${isPath ? target : ""}`);
  const get = (name: string): string | null => headers[name]?.toString() ?? null;
  return { host, url, location: isPath ? locate(host, url, { get }, routingRules()) : "nowhere" };
}
