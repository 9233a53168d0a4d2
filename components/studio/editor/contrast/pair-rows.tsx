import { ALargeSmall, ChartColumn } from "lucide-react";
import type { ReactElement } from "react";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { Button } from "@/components/ui/button";
import { formatRatio } from "@/lib/color/contrast";
import type { ContrastResult } from "@/lib/theme/audit";
import { modeOf, ROLES } from "@/lib/theme/roles";

const isText = (pair: ContrastResult): boolean => ROLES[pair.foreground].contrast?.kind === "text";

const nameOf = ({ foreground, background }: ContrastResult): string =>
  `${ROLES[foreground].label} on ${ROLES[background].label.toLowerCase()}`;

function Sample({ pair }: { pair: ContrastResult }): ReactElement {
  const colors = useWorkbench().tokens.colors[pair.scheme];
  const Icon = isText(pair) ? ALargeSmall : ChartColumn;
  return (
    <span
      className="grid h-7 w-9 shrink-0 place-items-center rounded-sm inset-ring inset-ring-text/15"
      style={{ color: colors[pair.foreground], background: colors[pair.background] }}
    >
      <Icon className="size-4.5" aria-hidden />
    </span>
  );
}

export function PairRow({ pair }: { pair: ContrastResult }): ReactElement {
  return (
    <li className="flex items-center gap-3 py-1.5 text-xs">
      <Sample pair={pair} />
      <span className="grow">{nameOf(pair)}</span>
      <span className="text-text-muted tabular-nums">{formatRatio(pair.ratio)}</span>
      <span className={`w-8 shrink-0 text-right font-medium ${pair.passes ? "" : "text-error"}`}>
        {pair.passes ? pair.grade : "Fails"}
      </span>
    </li>
  );
}

export function FailingPair(props: { pair: ContrastResult; onFix?: () => void }): ReactElement {
  const { pair, onFix } = props;
  const mode = modeOf(pair.scheme);
  return (
    <li className="flex items-center gap-3 p-3">
      <Sample pair={pair} />
      <div className="grow">
        <p className="text-sm font-medium">
          {ROLES[pair.foreground].label} is hard to {isText(pair) ? "read" : "see"}
        </p>
        <p className="text-xs text-text-muted">
          {formatRatio(pair.ratio)} on {ROLES[pair.background].label.toLowerCase()} in {mode} mode.
          It needs {pair.required}:1.
        </p>
      </div>
      {onFix && (
        <Button size="sm" aria-label={`Fix: ${nameOf(pair)} in ${mode} mode`} onClick={onFix}>
          Fix
        </Button>
      )}
    </li>
  );
}
