import clsx from "clsx";
import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { isolateNames } from "@/lib/i18n/direction";

const TONES = {
  info: { Icon: Info, color: "text-text-muted" },
  success: { Icon: CircleCheck, color: "text-success" },
  warning: { Icon: TriangleAlert, color: "text-warning" },
  error: { Icon: CircleAlert, color: "text-error" },
};

export type Tone = keyof typeof TONES;

/** Renders nothing without a message, so a form can always include one for its error. */
export function Notice(props: { tone?: Tone; children?: ReactNode }): ReactElement | null {
  const { tone = "info", children } = props;
  if (!children) return null;
  const { Icon, color } = TONES[tone];
  return (
    <div
      role={tone === "error" ? "alert" : "status"}
      className="flex gap-2.5 rounded-md border bg-background-alt px-3 py-2.5 text-sm"
    >
      <Icon className={clsx("mt-0.5 size-4 shrink-0", color)} aria-hidden />
      <div className="min-w-0 grow wrap-anywhere">
        {typeof children === "string" ? isolateNames(children) : children}
      </div>
    </div>
  );
}

export function Badge(props: { tone?: Tone; children: ReactNode }): ReactElement {
  return (
    <span
      className={clsx(
        "inline-flex shrink-0 items-center gap-1 rounded-full border bg-background-alt px-2 py-0.5",
        "text-xs font-medium whitespace-nowrap",
        TONES[props.tone ?? "info"].color,
      )}
    >
      {props.children}
    </span>
  );
}
