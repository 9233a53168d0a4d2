import { lookupId, requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { type Delivery, readDelivery } from "./delivery";

export async function getDelivery(actor: Actor, partner: string, id: string): Promise<Delivery> {
  const { id: partnerId } = await requirePartner(actor, partner, "viewer");
  return readDelivery(db(), { id: lookupId(id), partnerId });
}
