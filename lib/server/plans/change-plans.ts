import { advisoryLock, type Transaction } from "@/lib/server/infra/database";
import { transaction } from "@/lib/server/infra/transaction";
import { fieldError } from "@/lib/validation/errors";

/** Changes to plans take turns with each other, and with changes to the presets that they name. */
export function changePlans<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
  return transaction(async (tx) => {
    await advisoryLock(tx, "presets");
    return work(tx);
  });
}

/** The presets that a plan is to offer, as Prisma connects them. */
export async function requirePresets(
  tx: Transaction,
  slugs: string[] | null = null,
): Promise<{ slug: string }[]> {
  if (!slugs) return [];
  const found = await tx.preset.findMany({
    where: { slug: { in: slugs } },
    select: { slug: true },
  });
  const unknown = slugs.find((wanted) => !found.some(({ slug }) => slug === wanted));
  if (unknown === undefined) return found;
  throw fieldError("invalid", "presets", `There is no preset with the slug “${unknown}”.`);
}
