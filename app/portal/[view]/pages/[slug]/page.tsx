import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { cache, type ReactElement } from "react";
import { Article } from "@/components/portal/article";
import { PortalPage } from "@/components/portal/portal-page";
import { translator } from "@/lib/i18n/translator";
import { articleWords } from "@/lib/portal/article-words";
import { loadPage } from "@/lib/server/content/load-page";
import { getPortal, type PortalProps } from "@/lib/server/portal/get-portal";
import { portalMetadata } from "@/lib/server/portal/metadata";

type Props = PortalProps<{ slug: string }>;

const publicPage = cache(
  async (partnerId: string, slug: string) =>
    (await loadPage(partnerId, slug, "public")) ?? notFound(),
);

export async function generateMetadata(props: Props): Promise<Metadata> {
  const portal = await getPortal(props);
  const { title, description, slug } = await publicPage(
    portal.partner.id,
    (await props.params).slug,
  );
  return portalMetadata(portal, { title, description, path: `/${slug}` });
}

export default async function PublicPage(props: Props): Promise<ReactElement> {
  const portal = await getPortal(props);
  const page = await publicPage(portal.partner.id, (await props.params).slug);
  return (
    <PortalPage portal={portal} path={`/${page.slug}`}>
      <Article
        base={portal.base}
        language={portal.settings.language}
        words={articleWords(translator(portal))}
        page={page}
      />
    </PortalPage>
  );
}
