import type { Transaction } from "@/lib/server/infra/database";
import { Prisma } from "@/lib/server/infra/generated/client";

const TABLES = { item: Prisma.raw('"Item"'), page: Prisma.raw('"Page"') };

/**
 * Numbers a partner's rows from 0 without gaps, with one of them `moved` to a position (the last,
 * if that is beyond the end). In SQL, so that a page's `updatedAt` stays as it is.
 */
export async function renumber(
  tx: Transaction,
  kind: keyof typeof TABLES,
  partnerId: string,
  moved?: { id: string; position: number },
): Promise<void> {
  const rows = await tx.$queryRaw<{ id: string }[]>`
    SELECT id FROM ${TABLES[kind]} WHERE "partnerId" = ${partnerId}::uuid ORDER BY position`;
  const ids = rows.map(({ id }) => id).filter((id) => id !== moved?.id);
  if (moved) ids.splice(moved.position, 0, moved.id);
  await tx.$executeRaw`
    UPDATE ${TABLES[kind]} SET position = array_position(${ids}::uuid[], id) - 1
    WHERE "partnerId" = ${partnerId}::uuid`;
}
