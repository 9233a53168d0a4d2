import { partnerScope } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";

export function countPartners(actor: Actor): Promise<number> {
  return db().partner.count({ where: partnerScope(actor) });
}
