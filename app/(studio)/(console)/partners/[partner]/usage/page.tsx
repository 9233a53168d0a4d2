import type { Metadata } from "next";
import type { ReactElement } from "react";
import { PeriodChoice } from "@/components/studio/usage/period-choice";
import { chosenDays } from "@/components/studio/usage/periods";
import { Ranking } from "@/components/studio/usage/ranking";
import { ViewsCard } from "@/components/studio/usage/views-card";
import { withPublishes } from "@/components/studio/usage/wording";
import { Page } from "@/components/ui/layout";
import { OTHER_PAGES } from "@/lib/routing/page-name";
import { settings } from "@/lib/server/infra/settings";
import { getPartnerUsage } from "@/lib/server/usage/get-partner-usage";
import { loadAsUser } from "@/lib/server/web/page";

export const metadata: Metadata = { title: "Usage" };

const PAGE_NAMES: Record<string, string> = { "/": "Home page", [OTHER_PAGES]: "Other pages" };
const MODE_NAMES = { light: "Light", dark: "Dark", system: "Following the device" };

export default async function PartnerUsagePage(props: {
  params: Promise<{ partner: string }>;
  searchParams: Promise<{ days?: unknown }>;
}): Promise<ReactElement> {
  const { partner } = await props.params;
  const days = chosenDays((await props.searchParams).days);
  const usage = await loadAsUser((actor) => getPartnerUsage(actor, partner, { days }));
  const ofViews = { unit: "view", total: usage.views };
  return (
    <Page
      title="Usage"
      description="Counted without cookies or scripts, and with nothing kept about a visitor."
      actions={<PeriodChoice days={days} />}
    >
      <div className="flex flex-col gap-4">
        <ViewsCard
          views={usage.views}
          days={withPublishes(usage.days, usage.publishes)}
          isCounting={settings().COUNT_VIEWS}
        />
        {usage.views > 0 && (
          <div className="grid items-start gap-4 md:grid-cols-2">
            <Ranking
              title="Pages"
              {...ofViews}
              entries={usage.pages.map(({ page, views }) => ({
                label: PAGE_NAMES[page] ?? page,
                count: views,
              }))}
            />
            <div className="flex min-w-0 flex-col gap-4">
              <Ranking
                title="Modes"
                {...ofViews}
                entries={usage.modes.map(({ mode, views }) => ({
                  label: MODE_NAMES[mode],
                  count: views,
                }))}
              />
              <Ranking
                title="Themes"
                {...ofViews}
                entries={usage.themes.map(({ theme, views }) => ({
                  label: theme ?? "A deleted theme",
                  count: views,
                }))}
              />
            </div>
          </div>
        )}
      </div>
    </Page>
  );
}
