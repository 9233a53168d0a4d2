import type { Metadata } from "next";
import { headers } from "next/headers";
import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { Article } from "@/components/portal/article";
import { PortalPage } from "@/components/portal/portal-page";
import { translator } from "@/lib/i18n/translator";
import { articleWords } from "@/lib/portal/article-words";
import { loadPage } from "@/lib/server/content/load-page";
import { requireMember } from "@/lib/server/members/current-member";
import { type PortalProps, requestPortal } from "@/lib/server/portal/get-portal";
import { portalMetadata } from "@/lib/server/portal/metadata";
import { renderedFor } from "@/lib/server/portal/plan-portal";

type Props = PortalProps<{ slug: string }>;

/** Sent with the redirect to sign-in too, so it holds no more than the menu does. */
export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const [portal, { slug }] = await Promise.all([requestPortal(), params]);
  const listed = portal.content.pages.find((page) => page.slug === slug);
  return portalMetadata(portal, { title: listed?.title });
}

export default async function MembersOnlyPage({ params }: Props): Promise<ReactElement> {
  const [portal, { slug }] = await Promise.all([requestPortal(), params]);
  if (renderedFor(await headers()) !== "member") await requireMember(`/${slug}`);
  const page = (await loadPage(portal.partner.id, slug, "members")) ?? notFound();
  return (
    <PortalPage portal={portal} path={`/${slug}`}>
      <Article
        base={portal.base}
        language={portal.settings.language}
        words={articleWords(translator(portal))}
        page={page}
      />
    </PortalPage>
  );
}
