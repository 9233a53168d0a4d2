import type { IncomingMessage } from "node:http";
import { portalPageName } from "@/lib/routing/page-name";
import { settings } from "@/lib/server/infra/settings";
import type { PortalPlan } from "@/lib/server/portal/plan-portal";
import { isPageView } from "@/lib/server/usage/is-page-view";
import { viewCounter } from "@/lib/server/usage/view-counter";

/** Counts an answer of this status, if it shows a person one of the portal's pages. */
export function countView(
  { method, headers }: IncomingMessage,
  path: string,
  { partnerId, target, view }: PortalPlan,
  status: number,
): void {
  if (status !== 200 || target.kind === "file" || target.status) return;
  if (!settings().COUNT_VIEWS || !isPageView(method, headers)) return;
  // Next's router gets its redirect to the sign-in page with a 200.
  if (target.kind === "dynamic" && target.sameForMembers && !view.isSignedIn) return;
  const { themeId, mode } = view;
  const page = portalPageName(path, target);
  viewCounter().count({ partnerId, themeId, page, mode, isApp: false });
}
