import { ChartColumn } from "lucide-react";
import type { ReactElement } from "react";
import { Card, EmptyState } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { PublishMark, ViewsChart } from "./views-chart";
import { type ChartDay, dayName } from "./wording";

interface Props {
  views: number;
  /** They end today. */
  days: ChartDay[];
  isCounting: boolean;
}

export function ViewsCard({ views, days, isCounting }: Props): ReactElement {
  if (views === 0) {
    return (
      <EmptyState
        icon={ChartColumn}
        title={isCounting ? `No views in the last ${days.length} days` : "Views are not counted"}
        description={
          isCounting
            ? "A visit shows here within a minute. Previews and known bots are left out."
            : "Counting is turned off for this installation."
        }
      />
    );
  }
  const hasPublishes = days.some(({ published }) => published);
  return (
    <Card className="flex flex-col gap-4 p-4 sm:p-6">
      {!isCounting && <Notice>Counting is turned off, so these are earlier views only.</Notice>}
      <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-2">
        <div>
          <h2 className="text-sm text-text-muted">Page views in the last {days.length} days</h2>
          <p className="mt-1 text-2xl font-semibold tracking-tight tabular-nums">
            {views.toLocaleString("en")}
          </p>
        </div>
        {hasPublishes && (
          <p aria-hidden className="flex items-center gap-2 text-xs text-text-muted">
            <PublishMark /> Published
          </p>
        )}
      </div>
      <ViewsChart key={days.length} days={days} />
      <DayTable days={days} hasPublishes={hasPublishes} />
    </Card>
  );
}

function DayTable(props: { days: ChartDay[]; hasPublishes: boolean }): ReactElement {
  return (
    <details className="text-sm">
      <summary className="w-fit py-1 text-text-muted hover:text-text">Show as a table</summary>
      <table className="mt-2 w-full text-left tabular-nums [&_:is(td,th)]:py-1.5">
        <caption className="sr-only">Views by day, the newest first</caption>
        <thead className="text-text-muted">
          <tr className="*:font-medium">
            <th scope="col">Day (UTC)</th>
            {props.hasPublishes && <th scope="col">Published</th>}
            <th scope="col" className="text-right">
              Views
            </th>
          </tr>
        </thead>
        <tbody>
          {props.days.toReversed().map(({ day, views, published }) => (
            <tr key={day} className="border-t align-top">
              <th scope="row" className="pr-4 font-normal whitespace-nowrap">
                {dayName(day)}
              </th>
              {props.hasPublishes && <td className="pr-4 wrap-anywhere">{published}</td>}
              <td className="text-right">{views.toLocaleString("en")}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </details>
  );
}
