import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db, type Transaction } from "@/lib/server/infra/database";
import { limitsOf, planOf } from "@/lib/server/plans/enforce-plan";
import { AppError } from "@/lib/validation/errors";
import { formatBytes } from "@/lib/validation/uploads";

export interface StorageUse {
  usedBytes: number;
  quotaBytes: number;
  /** Where the partner's plan says to go for more. */
  upgradeUrl: string | null;
}

export async function getStorageUse(actor: Actor, slug: string): Promise<StorageUse> {
  return storageUse(db(), (await requirePartner(actor, slug, "viewer")).id);
}

/** Refuses files that would take a partner past its quota. One that it already has costs nothing. */
export async function requireRoom(
  tx: Transaction,
  partnerId: string,
  files: { name: string; bytes: Uint8Array }[],
): Promise<void> {
  const { usedBytes, quotaBytes, upgradeUrl } = await storageUse(tx, partnerId);
  const sizes = new Map(files.map(({ name, bytes }) => [name, bytes.length]));
  const sum = (): number => [...sizes.values()].reduce((total, size) => total + size, 0);
  if (usedBytes + sum() <= quotaBytes) return;

  const where = { partnerId, name: { in: [...sizes.keys()] } };
  for (const { name } of await tx.asset.findMany({ where })) sizes.delete(name);
  const neededBytes = sum();
  if (neededBytes === 0 || usedBytes + neededBytes <= quotaBytes) return;

  const message =
    `This upload needs ${formatBytes(neededBytes)}, and ${formatBytes(usedBytes)} of ` +
    `${formatBytes(quotaBytes)} is in use. Delete unused files under Assets, or ` +
    `${upgradeUrl ? "upgrade your plan" : "ask an admin"} for more storage.`;
  throw new AppError("over_quota", message, {
    issues: [{ path: "file", message }],
    details: { neededBytes, usedBytes, quotaBytes, upgradeUrl },
  });
}

export async function storageUse(tx: Transaction, partnerId: string): Promise<StorageUse> {
  const { _sum } = await tx.asset.aggregate({ where: { partnerId }, _sum: { size: true } });
  const plan = await planOf(tx, partnerId);
  return {
    usedBytes: _sum.size ?? 0,
    quotaBytes: limitsOf(plan).storageBytes,
    upgradeUrl: plan?.upgradeUrl ?? null,
  };
}
