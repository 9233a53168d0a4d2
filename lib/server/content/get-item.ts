import type { PortalItem } from "@/lib/portal/portal";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { describeItem, requireItem } from "./rows";

export async function getItem(actor: Actor, slug: string, id: string): Promise<PortalItem> {
  const partner = await requirePartner(actor, slug, "viewer");
  return describeItem(await requireItem(db(), partner.id, id));
}
