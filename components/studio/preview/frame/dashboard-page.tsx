import { CircleCheck } from "lucide-react";
import type { ReactElement } from "react";
import { Items } from "@/components/portal/items";
import { PortalPage } from "@/components/portal/portal-page";
import type { Portal } from "@/lib/portal/portal";
import { Chart, InviteForm, Metrics, Orders } from "./dashboard-parts";
import { SAMPLE_CONTENT } from "@/lib/portal/sample";

/** Every token at work on made-up data, as an app that wears this theme would use them. */
export function DashboardPage({ portal }: { portal: Portal }): ReactElement {
  const sample = { ...portal, content: SAMPLE_CONTENT, isSignedIn: true };
  return (
    <PortalPage portal={sample} path="/">
      <div lang="en" dir="ltr" className="flex flex-col gap-5 py-8">
        <div className="flex flex-wrap items-center gap-3">
          <div className="grow">
            <h1 className="text-3xl">Overview</h1>
            <p className="text-text-muted">
              Sample data. See the{" "}
              <a href="/" className="text-link underline hover:text-link-hover">
                full report
              </a>
              .
            </p>
          </div>
          <button data-part="button" data-variant="quiet">
            Export
          </button>
          <button data-part="button">New order</button>
        </div>
        <Metrics />
        <div className="grid gap-5 *:min-w-0 @3xl:grid-cols-[3fr_2fr]">
          <Chart />
          <InviteForm />
        </div>
        <Orders />
      </div>
      <Items portal={sample} />
      <p className="fixed right-4 bottom-4 z-10 flex items-center gap-2.5 rounded-lg border bg-surface px-4 py-3 text-sm font-medium shadow-lg">
        <CircleCheck data-role="success" className="size-5 text-success" aria-hidden />
        Order 1042 was sent
      </p>
    </PortalPage>
  );
}
