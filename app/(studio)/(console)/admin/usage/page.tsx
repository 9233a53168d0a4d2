import type { Metadata } from "next";
import type { ReactElement } from "react";
import { PeriodChoice } from "@/components/studio/usage/period-choice";
import { chosenDays } from "@/components/studio/usage/periods";
import { Ranking } from "@/components/studio/usage/ranking";
import { ViewsCard } from "@/components/studio/usage/views-card";
import { Page } from "@/components/ui/layout";
import { settings } from "@/lib/server/infra/settings";
import { getUsage } from "@/lib/server/usage/get-usage";
import { loadAsUser } from "@/lib/server/web/page";
import { MOST_CHANGES } from "@/lib/theme/match-preset";

export const metadata: Metadata = { title: "Usage" };

export default async function UsagePage(props: {
  searchParams: Promise<{ days?: unknown }>;
}): Promise<ReactElement> {
  const days = chosenDays((await props.searchParams).days);
  const usage = await loadAsUser((actor) => getUsage(actor, { days }));
  return (
    <Page
      title="Usage"
      description="Page views of all partners together, and the presets that they use."
      actions={<PeriodChoice days={days} />}
    >
      <div className="flex flex-col gap-4">
        <ViewsCard views={usage.views} days={usage.days} isCounting={settings().COUNT_VIEWS} />
        <div className="grid items-start gap-4 md:auto-cols-fr md:grid-flow-col">
          {usage.views > 0 && (
            <Ranking
              title="Busiest partners"
              unit="view"
              total={usage.views}
              entries={usage.partners.map(({ slug, name, views }) => ({
                label: name,
                count: views,
                href: `/partners/${slug}/usage?days=${days}`,
              }))}
            />
          )}
          <Ranking
            title="Presets in use"
            unit="theme"
            total={usage.presets.reduce((sum, { themes }) => sum + themes, 0)}
            entries={usage.presets.map(({ slug, name, themes }) => ({
              label: name ?? "A style of their own",
              count: themes,
              href: slug ? `/admin/presets/${slug}` : undefined,
            }))}
            note={`Live themes that have a preset's fonts, shapes and layout now, in any colours and with at most ${MOST_CHANGES} settings changed.`}
          />
        </div>
      </div>
    </Page>
  );
}
