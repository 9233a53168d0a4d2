import type { ReactElement } from "react";
import { Article } from "@/components/portal/article";
import { PortalPage } from "@/components/portal/portal-page";
import type { PreviewArticle } from "@/components/studio/preview/messages";
import { translator } from "@/lib/i18n/translator";
import { articleWords } from "@/lib/portal/article-words";
import type { Portal } from "@/lib/portal/portal";

export function ArticlePage(props: { portal: Portal; article: PreviewArticle }): ReactElement {
  const { portal, article } = props;
  const isModeForced = portal.isModeForced || article.modeForced;
  return (
    <PortalPage portal={{ ...portal, isModeForced }} path={`/${article.slug}`}>
      <Article
        base={portal.base}
        language={portal.settings.language}
        words={articleWords(translator(portal))}
        page={article}
      />
    </PortalPage>
  );
}
