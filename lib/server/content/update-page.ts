import type { MarkdownPage } from "@/lib/portal/portal";
import { pageSchema } from "@/lib/schemas/content";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { AppError, parseInput } from "@/lib/validation/errors";
import { changeContent } from "./change-content";
import { compileBody } from "./compiled-body";
import { claimSlug, formerSlugsAt } from "./redirects";
import { describePage, requireFreeSlug, requirePage } from "./rows";

/** Replaces a page. Given the `updatedAt` that the caller read, refuses if it has moved on. */
export async function updatePage(
  actor: Actor,
  slug: string,
  pageSlug: string,
  input: unknown,
  expected?: Date,
): Promise<MarkdownPage> {
  const { id: partnerId } = await requirePartner(actor, slug, "editor");
  const fields = parseInput(pageSchema, input);
  const current = await requirePage(db(), partnerId, pageSlug);
  const data = { ...fields, compiledBody: await compileBody(partnerId, fields.body, current) };
  return changeContent(actor, partnerId, async (tx) => {
    const page = await requirePage(tx, partnerId, pageSlug);
    if (expected && Number(expected) !== Number(page.updatedAt)) {
      throw new AppError("stale", "Someone else has saved this page since you opened it.");
    }
    if (data.slug !== page.slug) await requireFreeSlug(tx, partnerId, data.slug);
    const formerSlugs = await formerSlugsAt(tx, page, data.slug);
    const saved = await tx.page.update({ where: { id: page.id }, data: { ...data, formerSlugs } });
    await claimSlug(tx, saved);
    const turn = saved.published ? "Published" : "Unpublished";
    const summary = `${saved.published === page.published ? "Edited" : turn} the page ${saved.title}`;
    return { result: describePage(saved), action: "page.edited", summary };
  });
}
