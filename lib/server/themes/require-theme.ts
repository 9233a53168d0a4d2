import { lookupName, requirePartner, type Role } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db, isUniqueViolation, type Transaction } from "@/lib/server/infra/database";
import type { Theme } from "@/lib/server/infra/generated/client";
import { transaction } from "@/lib/server/infra/transaction";
import { AppError, fieldError } from "@/lib/validation/errors";

/** A theme as URLs name it: its partner's slug and its own name. */
export interface ThemeRef {
  partner: string;
  theme: string;
}

export async function requireTheme(actor: Actor, ref: ThemeRef, need: Role): Promise<Theme> {
  const partner = await requirePartner(actor, ref.partner, need);
  const where = { partnerId_name: { partnerId: partner.id, name: lookupName(ref.theme) } };
  return (await db().theme.findUnique({ where })) ?? noSuchTheme();
}

/**
 * Runs `change` on the theme's latest row while no one else can change it. With
 * `expectedRevision`, refuses if the draft has moved on since the caller read it.
 */
export async function changeTheme<T>(
  actor: Actor,
  ref: ThemeRef,
  expectedRevision: number | undefined,
  change: (tx: Transaction, theme: Theme) => Promise<T>,
): Promise<T> {
  const partner = await requirePartner(actor, ref.partner, "editor");
  return transaction(async (tx) => {
    const [theme = noSuchTheme()] = await tx.$queryRaw<Theme[]>`
      SELECT * FROM "Theme" WHERE "partnerId" = ${partner.id}::uuid AND name = ${lookupName(ref.theme)}
      FOR NO KEY UPDATE`;
    if (expectedRevision !== undefined && expectedRevision !== theme.draftRevision) {
      throw new AppError("stale", "The draft has changed since you loaded it.");
    }
    return change(tx, theme);
  });
}

function noSuchTheme(): never {
  throw new AppError("not_found", "There is no such theme.");
}

/** For `.catch`: reports a clash with another theme's name at its field. */
export function nameTaken(name: string): (error: unknown) => never {
  return (error) => {
    throw isUniqueViolation(error)
      ? fieldError("conflict", "name", `There is already a theme named ${name}.`)
      : error;
  };
}
