import { ArrowLeft, History } from "lucide-react";
import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { AnnouncePublish } from "@/components/studio/embedding/announce-publish";
import { Moment } from "@/components/studio/moment";
import { Pager } from "@/components/studio/pager";
import { Comparison } from "@/components/studio/publishing/comparison";
import { ActionButton } from "@/components/ui/action-button";
import { buttonClass } from "@/components/ui/button";
import { EmptyState, Page, Row, Rows, Section } from "@/components/ui/layout";
import { Badge } from "@/components/ui/notice";
import { DEFAULT_THEME } from "@/lib/routing/site";
import { requirePartner, roleAllows } from "@/lib/server/auth/access";
import { settings } from "@/lib/server/infra/settings";
import { compareVersions } from "@/lib/server/themes/compare-versions";
import { requireTheme, type ThemeRef } from "@/lib/server/themes/require-theme";
import { listVersions } from "@/lib/server/themes/versions";
import { loadAsUser } from "@/lib/server/web/page";
import { restoreVersionAction } from "./actions";

export const metadata: Metadata = { title: "History" };

export default async function HistoryPage(props: {
  params: Promise<ThemeRef>;
  searchParams: Promise<{ from?: string; to?: string; cursor?: string }>;
}): Promise<ReactElement> {
  const [{ partner, theme }, { from, to, cursor }] = [await props.params, await props.searchParams];
  const ref = { partner, theme };
  const { role } = await loadAsUser((actor) => requirePartner(actor, partner, "viewer"));
  const { liveVersion } = await loadAsUser((actor) => requireTheme(actor, ref, "viewer"));
  const sides = { from: String(from ?? liveVersion), to: String(to ?? "draft") };
  const [versions, changes] = await loadAsUser((actor) =>
    Promise.all([listVersions(actor, ref, { cursor }), compareVersions(actor, ref, sides)]),
  );
  return (
    <Page
      title={theme === DEFAULT_THEME ? "History" : `History of ${theme}`}
      description="Restoring publishes a version again, logos included. Unpublished edits stay in the draft."
      actions={
        <Link href={`/partners/${partner}/themes/${theme}`} className={buttonClass()}>
          <ArrowLeft /> Back to the editor
        </Link>
      }
    >
      <AnnouncePublish
        key={theme}
        origins={settings().EMBED_ORIGINS}
        {...{ partner, theme }}
        version={liveVersion}
      />
      <Comparison themeRef={ref} {...{ liveVersion, sides, changes }} />
      <Section title="Versions">
        {versions.items.length === 0 ? (
          <EmptyState
            icon={History}
            title="Nothing published yet"
            description="Each publish is kept here."
          />
        ) : (
          <Rows>
            {versions.items.map(({ version, publishedAt, publishedBy }) => (
              <Row key={version}>
                <div className="min-w-0 grow">
                  <Link
                    href={`?from=${version - 1}&to=${version}`}
                    prefetch={false}
                    title="See what it changed"
                    className="font-medium hover:underline"
                  >
                    Version {version}
                  </Link>
                  <p className="wrap-anywhere text-text-muted">
                    <bdi>{publishedBy}</bdi> · <Moment at={publishedAt} />
                  </p>
                </div>
                {version === liveVersion ? (
                  <Badge tone="success">Live</Badge>
                ) : (
                  roleAllows(role, "editor") && (
                    <ActionButton
                      size="sm"
                      aria-label={`Restore version ${version}`}
                      action={restoreVersionAction.bind(null, ref, version)}
                    >
                      Restore
                    </ActionButton>
                  )
                )}
              </Row>
            ))}
          </Rows>
        )}
        <Pager place={{ path: "", query: { ...sides, cursor } }} list={versions} />
      </Section>
    </Page>
  );
}
