import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import type { Paged } from "@/lib/validation/listing";
import { type Delivery, readDeliveries } from "./delivery";

export async function listDeliveries(
  actor: Actor,
  partner: string,
  query: unknown = {},
): Promise<Paged<Delivery>> {
  const { id: partnerId } = await requirePartner(actor, partner, "viewer");
  return readDeliveries(db(), { partnerId }, query);
}
