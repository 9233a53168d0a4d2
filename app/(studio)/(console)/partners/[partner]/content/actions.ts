"use server";

import { refresh } from "next/cache";
import type { HomeText, MarkdownPage, PortalItem } from "@/lib/portal/portal";
import type { UserActor } from "@/lib/server/auth/actor";
import { createItem } from "@/lib/server/content/create-item";
import { createPage } from "@/lib/server/content/create-page";
import { deleteItem } from "@/lib/server/content/delete-item";
import { deletePage } from "@/lib/server/content/delete-page";
import { moveItem } from "@/lib/server/content/move-item";
import { movePage } from "@/lib/server/content/move-page";
import { saveHome } from "@/lib/server/content/save-home";
import { updateItem } from "@/lib/server/content/update-item";
import { updatePage } from "@/lib/server/content/update-page";
import { asUser } from "@/lib/server/web/action";
import { changeAsUser } from "@/lib/server/web/refreshing-action";
import type { ActionResult } from "@/lib/validation/action-result";
import type { HomeInput, ItemInput, PageInput } from "@/lib/validation/content";

function andRefresh<T>(work: (actor: UserActor) => Promise<T>): Promise<ActionResult<T>> {
  return asUser(async (actor) => {
    const result = await work(actor);
    refresh();
    return result;
  });
}

export async function saveHomeAction(
  slug: string,
  home: HomeInput,
): Promise<ActionResult<HomeText>> {
  return andRefresh((actor) => saveHome(actor, slug, home));
}

export async function saveItemAction(
  slug: string,
  id: string | null,
  item: ItemInput,
): Promise<ActionResult<PortalItem>> {
  return andRefresh((actor) =>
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
