import type { ReactElement } from "react";
import { sharedView } from "@/app/share/[token]/shared-view";
import { Article } from "@/components/portal/article";
import { HomePage } from "@/components/portal/home-page";
import { PortalPage } from "@/components/portal/portal-page";
import { translator } from "@/lib/i18n/translator";
import { articleWords } from "@/lib/portal/article-words";
import { loadPage } from "@/lib/server/content/load-page";

export default async function SharedPage(props: {
  params: Promise<{ token: string; path?: string[] }>;
}): Promise<ReactElement> {
  const { token, path: [slug] = [] } = await props.params;
  const portal = await sharedView(token);
  if (!portal) {
    return (
      <main className="px-4">
        <Message
          title="This link no longer works"
          text="It has expired or was revoked. Ask for a new one."
        />
      </main>
    );
  }
  const t = translator(portal);
  const page = slug ? await loadPage(portal.partner.id, slug, "public") : undefined;
  return (
    <>
      <aside className="bg-text px-4 py-1.5 text-center text-sm font-medium text-background">
        {t("draftNotice")}
      </aside>
      {slug ? (
        <PortalPage portal={portal} path={`/${slug}`}>
          {page ? (
            <Article
              base={portal.base}
              language={portal.settings.language}
              words={articleWords(t)}
              page={page}
            />
          ) : (
            <Message title={t("notInDraftHeading")} text={t("notInDraftText")} />
          )}
        </PortalPage>
      ) : (
        <HomePage portal={portal} />
      )}
    </>
  );
}

function Message({ title, text }: { title: string; text: string }): ReactElement {
  return (
    <div data-part="panel">
      <h1>{title}</h1>
      <p>{text}</p>
    </div>
  );
}
