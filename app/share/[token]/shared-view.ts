import { cookies } from "next/headers";
import { cache } from "react";
import type { Portal } from "@/lib/portal/portal";
import { chooseMode, MODE_COOKIE } from "@/lib/routing/mode";
import { sharedPortal } from "@/lib/server/previews/shared-portal";

/** The shared draft in its visitor's mode, loaded once for the layout and the page. */
export const sharedView = cache(async (token: string): Promise<Portal | undefined> => {
  const portal = await sharedPortal(token);
  const cookie = (await cookies()).get(MODE_COOKIE)?.value;
  return portal && { ...portal, ...chooseMode(cookie, portal.settings.mode) };
});
