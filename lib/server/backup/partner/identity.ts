import { randomInt } from "node:crypto";
import { partnerSlug } from "@/lib/routing/slug";
import { externalIdSchema } from "@/lib/schemas/partners";
import { lookupName } from "@/lib/server/auth/access";
import { db, type Transaction } from "@/lib/server/infra/database";
import { unseal } from "@/lib/server/infra/encryption";
import type { Partner } from "@/lib/server/infra/generated/client";
import { AppError, parseInput } from "@/lib/validation/errors";
import { KIND, type Manifest } from "./manifest";

export interface IdentityOptions {
  /** In place of the archive's. */
  slug?: string;
  /** In place of the archive's; null for none. */
  externalId?: string | null;
  /** A plan's slug, likewise. */
  plan?: string | null;
  /** Keeps the ids of an archive that another installation made. */
  keepIds?: boolean;
}

export interface Identity {
  keepsIds: boolean;
  idFor(archivedId: string): string;
}

/**
 * A partner's id proves its domains, owns its audit log and names it to the operator's app. So a
 * file alone cannot claim one: this installation must have sealed it, or the operator vouch for it.
 */
export async function chooseIds(
  { origin, partner: { id } }: Manifest,
  { keepIds }: IdentityOptions,
): Promise<Identity> {
  const original = await db().partner.findUnique({ where: { id } });
  if (original && keepIds) {
    const message = `This partner is still here, as ${original.slug}. Delete it first, or leave out --keep-ids to make a copy.`;
    throw new AppError("conflict", message);
  }
  const keepsIds = !original && (keepIds || unseal(KIND, origin) === id);
  return { keepsIds, idFor: keepsIds ? (same) => same : newIds() };
}

/**
 * Gives each id another that no archive's author can foresee, always the same one. Lists are ordered
 * by the time that an id starts with, so that is kept, unless it is yet to come.
 */
function newIds(): (id: string) => string {
  const mask = randomInt(1, 2 ** 40);
  const now = Date.now().toString(16).padStart(12, "0").replace(/^.{8}/, "$&-");
  return (id) => {
    const time = id.slice(0, 13) > now ? now : id.slice(0, 13);
    const tail = BigInt(`0x${id.slice(24)}`) ^ BigInt(mask);
    return `${time}${id.slice(13, 24)}${tail.toString(16).padStart(12, "0")}`;
  };
}

/** Makes the partner's own row, under a slug and an external id that are free, on a plan of ours. */
export async function insertPartner(
  tx: Transaction,
  { partner }: Manifest,
  { idFor, keepsIds }: Identity,
  options: IdentityOptions,
): Promise<Partner> {
  const slug = await freeSlug(tx, options.slug ?? partner.slug);
  const externalId = await freeExternalId(
    tx,
    options.externalId === undefined ? partner.externalId : options.externalId,
  );
  const planSlug = await knownPlan(
    tx,
    options.plan === undefined ? partner.planSlug : options.plan,
  );
  // Servers may still hold pages under any revision that the deleted partner had.
  const revision = keepsIds ? randomInt(2 ** 28, 2 ** 30) : undefined;
  return tx.partner.create({
    data: { ...partner, id: idFor(partner.id), slug, externalId, planSlug, revision },
  });
}

async function freeSlug(tx: Transaction, wanted: string): Promise<string> {
  const { data: slug, error } = partnerSlug.safeParse(wanted);
  if (error) throw new AppError("invalid", `--slug: ${error.issues[0]?.message}`);
  const holder = await tx.partner.findUnique({ where: { slug } });
  if (!holder) return slug;
  const message = `The partner ${holder.name} has the slug ${slug}. Delete it first, or give another with --slug.`;
  throw new AppError("conflict", message);
}

async function freeExternalId(tx: Transaction, wanted: string | null): Promise<string | null> {
  const { externalId } = parseInput(externalIdSchema, { externalId: wanted });
  const holder = externalId && (await tx.partner.findUnique({ where: { externalId } }));
  if (!holder) return externalId;
  const message =
    `The partner ${holder.name} (${holder.slug}) has the external ID ${externalId}. ` +
    "Give another with --external-id, or add --no-external-id.";
  throw new AppError("conflict", message);
}

/** Never dropped unasked, since without a plan all is allowed. */
async function knownPlan(tx: Transaction, wanted: string | null): Promise<string | null> {
  if (wanted === null) return null;
  const plan = await tx.plan.findUnique({ where: { slug: lookupName(wanted) } });
  if (plan) return plan.slug;
  const message = `There is no plan with the slug ${wanted} here. Create it, give another with --plan, or add --no-plan.`;
  throw new AppError("conflict", message);
}
