import type { MarkdownPage } from "@/lib/portal/portal";
import { PAGE_LIMIT, pageSchema } from "@/lib/schemas/content";
import { requirePartner } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { AppError, parseInput } from "@/lib/validation/errors";
import { changeContent } from "./change-content";
import { compileBody } from "./compiled-body";
import { claimSlug } from "./redirects";
import { describePage, requireFreeSlug } from "./rows";

/** Adds a page after the others. Unless it is unpublished, it is live at once. */
export async function createPage(
  actor: Actor,
  slug: string,
  input: unknown,
): Promise<MarkdownPage> {
  const { id: partnerId } = await requirePartner(actor, slug, "editor");
  const fields = parseInput(pageSchema, input);
  const data = { ...fields, compiledBody: await compileBody(partnerId, fields.body) };
  return changeContent(actor, partnerId, async (tx) => {
    const position = await tx.page.count({ where: { partnerId } });
    if (position >= PAGE_LIMIT) {
      throw new AppError("conflict", `A portal holds ${PAGE_LIMIT} pages. Delete one first.`);
    }
    await requireFreeSlug(tx, partnerId, data.slug);
    const page = await tx.page.create({ data: { ...data, partnerId, position } });
    await claimSlug(tx, page);
    const summary = `Added the ${page.published ? "page" : "unpublished page"} ${page.title}`;
    return { result: describePage(page), action: "page.created", summary };
  });
}
