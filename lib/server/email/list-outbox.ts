import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import type { Paged } from "@/lib/validation/listing";
import { type Delivery, readDeliveries } from "./delivery";

/** Every partner's mail, and the studio's own. */
export async function listOutbox(actor: Actor, query: unknown = {}): Promise<Paged<Delivery>> {
  requireAdmin(actor, "read");
  return readDeliveries(db(), {}, query);
}
