import { LABEL } from "@/lib/routing/slug";
import { db, type Transaction } from "@/lib/server/infra/database";
import type { Partner, Prisma, Role } from "@/lib/server/infra/generated/client";
import { AppError } from "@/lib/validation/errors";
import { type Actor, reachesEveryPartner, requireWritable } from "./actor";

export type { Role };

const RANK: Record<Role, number> = { viewer: 0, editor: 1, owner: 2 };

export function roleAllows(role: Role, need: Role): boolean {
  return RANK[role] >= RANK[need];
}

/** The condition that limits a query to the partners that an actor may know of. */
export function partnerScope(actor: Actor): Prisma.PartnerWhereInput {
  if (actor.kind === "user" && actor.link) return { id: actor.link.partnerId };
  if (actor.kind === "user" && !actor.isAdmin)
    return { memberships: { some: { userId: actor.id } } };
  return actor.kind === "key" && actor.partnerId ? { id: actor.partnerId } : {};
}

/** The partner, if the actor holds at least the role `need` in it. Another's is "not found". */
export async function requirePartner(
  actor: Actor,
  slug: string,
  need: Role,
): Promise<Partner & { role: Role }> {
  const where = { slug: lookupName(slug), AND: partnerScope(actor) };
  const partner = (await db().partner.findFirst({ where })) ?? noSuchPartner();
  if (need !== "viewer") requireWritable(actor);
  if (partner.suspendedAt && !reachesEveryPartner(actor)) {
    if (need === "viewer") return { ...partner, role: "viewer" };
    throw new AppError("forbidden", "This partner is suspended, so only an admin can change it.");
  }
  const role = await roleIn(actor, partner.id);
  if (!roleAllows(role, need)) {
    throw new AppError("forbidden", `This needs the ${need} role; yours is ${role}.`);
  }
  return { ...partner, role };
}

/** For background work. The answer holds until the transaction ends, as a change must wait for it. */
export async function isSuspended(tx: Transaction, partnerId: string): Promise<boolean> {
  await tx.$executeRaw`SELECT FROM "Partner" WHERE id = ${partnerId}::uuid FOR KEY SHARE`;
  return (await tx.partner.count({ where: { id: partnerId, suspendedAt: { not: null } } })) > 0;
}

async function roleIn(actor: Actor, partnerId: string): Promise<Role> {
  if (actor.kind !== "user" || reachesEveryPartner(actor)) return "owner";
  if (actor.link) return actor.link.role;
  const where = { userId_partnerId: { userId: actor.id, partnerId } };
  return (await db().membership.findUnique({ where }))?.role ?? noSuchPartner();
}

export function noSuchPartner(): never {
  throw new AppError("not_found", "There is no such partner.");
}

/** A slug or name from outside, as a value that is safe to look up; anything odd matches nothing. */
export function lookupName(value: unknown): string {
  const name = typeof value === "string" ? value.toLowerCase() : "";
  return LABEL.test(name) ? name : "";
}

/** The same for an id. */
export function lookupId(value: unknown): string {
  const isId = typeof value === "string" && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(value);
  return isId ? value : "00000000-0000-0000-0000-000000000000";
}
