import type { IncomingHttpHeaders, IncomingMessage } from "node:http";
import { appPageName } from "@/lib/routing/page-name";
import { settings } from "@/lib/server/infra/settings";
import { asksForPage, isPageAnswer, isPageView } from "@/lib/server/usage/is-page-view";
import { viewCounter } from "@/lib/server/usage/view-counter";
import type { Visitor } from "./identify-visitor";

/**
 * Counts a request to the operator's app, if it shows a person a page. With forward auth, the
 * `answer` never passes through here.
 */
export function countView(
  { site, mode }: Visitor,
  { method, url = "/", headers }: { method?: string; url?: string; headers: IncomingHttpHeaders },
  answer?: IncomingMessage,
): void {
  const { COUNT_VIEWS, UPSTREAM_PATHS } = settings();
  if (!COUNT_VIEWS || !isPageView(method, headers)) return;
  const [path = "/"] = url.split("?", 1);
  if (!(answer ? isPageAnswer(path, headers, answer) : asksForPage(path, headers))) return;
  const { partnerId, themeId } = site;
  const page = appPageName(path, UPSTREAM_PATHS);
  viewCounter().count({ partnerId, themeId, page, mode, isApp: true });
}
