import type { HomeText, PortalContent } from "@/lib/portal/portal";
import { db } from "@/lib/server/infra/database";
import type { Partner } from "@/lib/server/infra/generated/client";

const NO_WORDING: HomeText = { heading: "", actionLabel: "", actionLink: "", itemsHeading: "" };

/** What a portal shows. Only the studio and the API ask for unpublished pages too. */
export async function loadContent(
  partner: Pick<Partner, "id" | "home">,
  { withUnpublished = false } = {},
): Promise<PortalContent> {
  const inOrder = { where: { partnerId: partner.id }, orderBy: { position: "asc" } } as const;
  const [items, pages] = await Promise.all([
    db().item.findMany({ ...inOrder, omit: { partnerId: true, position: true } }),
    db().page.findMany({
      ...inOrder,
      where: { ...inOrder.where, ...(!withUnpublished && { published: true }) },
      select: {
        slug: true,
        title: true,
        published: true,
        inMenu: true,
        inFooter: true,
        membersOnly: true,
      },
    }),
  ]);
  return { home: { ...NO_WORDING, ...(partner.home as Partial<HomeText>) }, items, pages };
}
