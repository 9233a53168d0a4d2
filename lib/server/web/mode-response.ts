import { type Mode, modeCookie, parseMode } from "@/lib/routing/mode";
import { isHttps } from "@/lib/server/infra/settings";
import { AppError } from "@/lib/validation/errors";
import { readBody } from "./body";
import { redirectTo } from "./plain-answers";
import { requireSameOrigin } from "./route";

/** The mode that the switch's form posts. */
export async function readPostedMode(request: Request): Promise<Mode> {
  requireSameOrigin(request);
  const invalid = new AppError("invalid", "The mode is light, dark or system.");
  const form = new URLSearchParams(String(await readBody(request, 100, invalid)));
  const mode = parseMode(form.get("mode"));
  if (!mode) throw invalid;
  return mode;
}

/** Sets the cookie and returns to the page, which is how the switch works without JavaScript. */
export function modeResponse(request: Request, mode: Mode, home: string): Response {
  const referer = request.headers.get("referer") ?? "";
  const from = URL.canParse(referer) ? new URL(referer) : undefined;
  const response = redirectTo(from ? from.pathname.replace(/^\/+/, "/") + from.search : home, 303);
  response.headers.set("set-cookie", modeCookie(mode, isHttps()));
  return response;
}
