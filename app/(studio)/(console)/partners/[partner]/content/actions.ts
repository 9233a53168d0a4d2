"use server";

import type { HomeText, MarkdownPage, PortalItem } from "@/lib/portal/portal";
import type { HomeInput, ItemInput, PageInput } from "@/lib/schemas/content";
import { createItem } from "@/lib/server/content/create-item";
import { createPage } from "@/lib/server/content/create-page";
import { deleteItem } from "@/lib/server/content/delete-item";
import { deletePage } from "@/lib/server/content/delete-page";
import { moveItem } from "@/lib/server/content/move-item";
import { movePage } from "@/lib/server/content/move-page";
import { saveHome } from "@/lib/server/content/save-home";
import { updateItem } from "@/lib/server/content/update-item";
import { updatePage } from "@/lib/server/content/update-page";
import { asUser, changeAsUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";

export async function saveHomeAction(
  slug: string,
  home: HomeInput,
): Promise<ActionResult<HomeText>> {
  return changeAsUser((actor) => saveHome(actor, slug, home));
}

export async function saveItemAction(
  slug: string,
  id: string | null,
  item: ItemInput,
): Promise<ActionResult<PortalItem>> {
  return changeAsUser((actor) =>
    id ? updateItem(actor, slug, id, item) : createItem(actor, slug, item),
  );
}

export async function moveItemAction(
  slug: string,
  id: string,
  position: number,
): Promise<ActionResult> {
  return changeAsUser((actor) => moveItem(actor, slug, id, { position }));
}

export async function deleteItemAction(slug: string, id: string): Promise<ActionResult> {
  return changeAsUser((actor) => deleteItem(actor, slug, id));
}

export async function savePageAction(
  slug: string,
  saved: { slug: string; updatedAt?: Date } | null,
  page: PageInput,
): Promise<ActionResult<MarkdownPage>> {
  return asUser((actor) =>
    saved
      ? updatePage(actor, slug, saved.slug, page, saved.updatedAt)
      : createPage(actor, slug, page),
  );
}

export async function movePageAction(
  slug: string,
  page: string,
  position: number,
): Promise<ActionResult> {
  return changeAsUser((actor) => movePage(actor, slug, page, { position }));
}

export async function deletePageAction(slug: string, page: string): Promise<ActionResult> {
  return changeAsUser((actor) => deletePage(actor, slug, page));
}
