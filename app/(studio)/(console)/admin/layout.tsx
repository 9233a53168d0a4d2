import type { ReactNode } from "react";
import { requireAdmin } from "@/lib/server/auth/actor";
import { loadAsUser } from "@/lib/server/web/page";

/** A courtesy, not the guard: Next can render a page without its layout, so operations check too. */
export default async function AdminLayout(props: { children: ReactNode }): Promise<ReactNode> {
  await loadAsUser(async (actor) => requireAdmin(actor, "read"));
  return props.children;
}
