import type { ReactElement } from "react";
import { Section } from "@/components/ui/layout";
import { Badge } from "@/components/ui/notice";
import { formatRatio } from "@/lib/color/contrast";
import { auditTheme } from "@/lib/theme/audit";
import { MODES, ROLES, SCHEME_LABELS } from "@/lib/theme/roles";
import type { ThemeTokens } from "@/lib/theme/tokens";

export function ContrastSection({ tokens }: { tokens: ThemeTokens }): ReactElement {
  const audit = auditTheme(tokens);
  return (
    <Section title="Contrast">
      {MODES.map((mode) => {
        const results = audit.filter(({ scheme }) => scheme === mode);
        const failing = results.filter(({ passes }) => !passes).length;
        const colors = tokens.colors[mode];
        return (
          <details key={mode} className="rounded-md border text-sm">
            <summary className="flex items-center justify-between rounded-md px-3 py-2 font-medium">
              {SCHEME_LABELS[mode]}
              <Badge tone={failing ? "error" : "success"}>
                {failing ? `${failing} hard to read` : `All ${results.length} pairs pass`}
              </Badge>
            </summary>
            <ul className="divide-y border-t text-xs">
              {results.map(({ foreground, background, ratio, passes }) => (
                <li key={foreground + background} className="flex items-center gap-2 px-3 py-1.5">
                  <span
                    className="size-5 shrink-0 rounded-sm border-[6px] ring-1 ring-border"
                    style={{ background: colors[foreground], borderColor: colors[background] }}
                  />
                  <span className="grow">
                    {ROLES[foreground].label} on {ROLES[background].label.toLowerCase()}
                  </span>
                  <span
                    className={passes ? "text-text-muted tabular-nums" : "font-medium text-error"}
                  >
                    {formatRatio(ratio)}
                  </span>
                </li>
              ))}
            </ul>
          </details>
        );
      })}
    </Section>
  );
}
