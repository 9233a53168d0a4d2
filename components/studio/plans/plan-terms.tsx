import clsx from "clsx";
import { Check, LockKeyhole } from "lucide-react";
import type { ReactElement } from "react";
import type { Amounts, Feature, Plan } from "@/lib/plans/plan";
import { formatBytes } from "@/lib/validation/uploads";

export const FEATURE_LABELS: Record<Feature, string> = {
  customCss: "Custom CSS",
  ownFonts: "Own fonts",
  ownSender: "Own sender",
};

interface Props {
  plan: Plan;
  limits: Amounts;
  /** One partner's use of the plan. */
  used?: Amounts;
  className?: string;
}

/** What a plan includes, as a list. */
export function PlanTerms({ plan, limits, used, className }: Props): ReactElement {
  const amount = (key: keyof Amounts, format: (count: number) => string = String): string =>
    used ? `${format(used[key])} of ${format(limits[key])}` : format(limits[key]);
  const amounts = {
    Domains: amount("domains"),
    Themes: amount("themes"),
    Storage: amount("storageBytes", formatBytes),
    Presets: plan.presets ? String(plan.presets.length) : "All",
  };
  const row = "flex items-center justify-between gap-4 border-t py-2";
  return (
    <dl className={clsx("text-sm", className)}>
      {Object.entries(amounts).map(([label, value]) => (
        <div key={label} className={row}>
          <dt className="text-text-muted">{label}</dt>
          <dd className="tabular-nums">{value}</dd>
        </div>
      ))}
      {Object.entries(FEATURE_LABELS).map(([feature, label]) => (
        <div key={feature} className={row}>
          <dt className="text-text-muted">{label}</dt>
          {plan[feature as Feature] ? (
            <dd className="flex items-center gap-1.5">
              <Check className="size-4 text-success" aria-hidden /> Included
            </dd>
          ) : (
            <dd className="flex items-center gap-1.5 text-text-muted">
              <LockKeyhole className="size-3.5" aria-hidden /> Locked
            </dd>
          )}
        </div>
      ))}
    </dl>
  );
}
