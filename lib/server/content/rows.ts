import type { MarkdownPage, PortalItem } from "@/lib/portal/portal";
import { parseMode } from "@/lib/routing/mode";
import { lookupId, lookupName } from "@/lib/server/auth/access";
import type { Transaction } from "@/lib/server/infra/database";
import type { Item, Page } from "@/lib/server/infra/generated/client";
import { AppError, fieldError } from "@/lib/validation/errors";

export async function requireItem(tx: Transaction, partnerId: string, id: string): Promise<Item> {
  const item = await tx.item.findFirst({ where: { id: lookupId(id), partnerId } });
  if (!item) throw new AppError("not_found", "There is no such item. It may have been deleted.");
  return item;
}

export async function requirePage(tx: Transaction, partnerId: string, slug: string): Promise<Page> {
  const page = await tx.page.findFirst({ where: { slug: lookupName(slug), partnerId } });
  if (!page) throw new AppError("not_found", "There is no such page. It may have been deleted.");
  return page;
}

export async function requireFreeSlug(
  tx: Transaction,
  partnerId: string,
  slug: string,
): Promise<void> {
  const page = await tx.page.findFirst({ where: { slug, partnerId }, select: { title: true } });
  if (page) throw fieldError("conflict", "slug", `The page “${page.title}” has this address.`);
}

export function describeItem({ partnerId, position, ...item }: Item): PortalItem {
  return item;
}

export function describePage(row: Page): MarkdownPage {
  const { id, partnerId, position, compiledBody, mode, ...page } = row;
  return { ...page, mode: parseMode(mode) ?? null };
}
