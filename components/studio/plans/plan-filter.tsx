import Link from "next/link";
import type { ReactElement } from "react";
import { type ListPlace, listUrl, queryValue } from "@/components/studio/list-url";
import type { PlanOption } from "./plan-field";

/** Says so while the list of partners is narrowed to one plan, as a plan's card links to it. */
export function PlanFilter(props: { place: ListPlace; plans: PlanOption[] }): ReactElement | null {
  const { place, plans } = props;
  const plan = plans.find(({ slug }) => slug === queryValue(place, "plan"));
  if (!plan) return null;
  return (
    <p className="text-sm wrap-anywhere text-text-muted">
      Only partners on the <bdi className="font-medium text-text">{plan.name}</bdi> plan.{" "}
      <Link href={listUrl(place, { plan: "" })} prefetch={false} className="underline">
        Show all
      </Link>
    </p>
  );
}
