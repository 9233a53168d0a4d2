import { ArrowLeft, History } from "lucide-react";
import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { cancelScheduleAction } from "@/app/(studio)/(console)/partners/[partner]/themes/[theme]/actions";
import { AnnouncePublish } from "@/components/studio/embedding/announce-publish";
import { Moment } from "@/components/studio/moment";
import { Pager } from "@/components/studio/pager";
import { Comparison } from "@/components/studio/publishing/comparison";
import { RestoreDialog } from "@/components/studio/publishing/restore-dialog";
import { ScheduleBanner } from "@/components/studio/publishing/schedule-banner";
import { buttonClass } from "@/components/ui/button";
import { EmptyState, Page, Row, Rows, Section } from "@/components/ui/layout";
import { Badge } from "@/components/ui/notice";
import { DEFAULT_THEME } from "@/lib/routing/site";
import { requirePartner, roleAllows } from "@/lib/server/auth/access";
import { settings } from "@/lib/server/infra/settings";
import { compareVersions } from "@/lib/server/themes/compare-versions";
import { requireTheme, type ThemeRef } from "@/lib/server/themes/require-theme";
import { getSchedule } from "@/lib/server/themes/schedule-publish";
import { listVersions } from "@/lib/server/themes/versions";
import { loadAsUser } from "@/lib/server/web/page";
import { previewRestoreAction, restoreVersionAction } from "./actions";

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
  const [versions, changes, schedule] = await loadAsUser((actor) =>
    Promise.all([
      listVersions(actor, ref, { cursor }),
      compareVersions(actor, ref, sides),
      getSchedule(actor, ref),
    ]),
  );
  const canEdit = roleAllows(role, "editor");
  return (
    <Page
      title={theme === DEFAULT_THEME ? "History" : `History of ${theme}`}
      description="Restoring publishes a version again, logos included. Unpublished changes stay in the draft."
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
      {schedule && (
        <ScheduleBanner
          schedule={schedule}
          cancel={canEdit ? cancelScheduleAction.bind(null, ref) : undefined}
          className="rounded-lg border px-4"
        />
      )}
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
                  canEdit && (
                    <RestoreDialog
                      themeRef={ref}
                      version={version}
                      preview={previewRestoreAction}
                      restore={restoreVersionAction}
                    />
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
