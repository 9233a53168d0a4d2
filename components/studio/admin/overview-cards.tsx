import type { ReactElement } from "react";
import { Card } from "@/components/ui/layout";
import type { Overview } from "@/lib/server/partners/get-overview";

const figure = (value: number): string => value.toLocaleString("en");

export function OverviewCards({ overview }: { overview: Overview }): ReactElement {
  const { live, suspended, verifiedDomains, pendingDomains, users, admins, published } = overview;
  const cards = [
    { label: "Live portals", value: live, note: `${figure(suspended)} suspended` },
    {
      label: "Custom domains",
      value: verifiedDomains,
      note: `${figure(pendingDomains)} waiting for DNS`,
    },
    { label: "Versions published", value: published, note: "in the last 7 days" },
    {
      label: "Studio users",
      value: users,
      note: admins === 1 ? "1 is an admin" : `${figure(admins)} are admins`,
    },
  ];
  return (
    <dl className="grid grid-cols-2 gap-3 sm:gap-4 md:grid-cols-4">
      {cards.map(({ label, value, note }) => (
        <Card key={label} className="p-4">
          <dt className="text-sm text-text-muted">{label}</dt>
          <dd className="mt-1 text-2xl font-semibold tracking-tight tabular-nums">
            {figure(value)}
          </dd>
          <dd className="text-xs text-text-muted">{note}</dd>
        </Card>
      ))}
    </dl>
  );
}
