import type { ReactElement } from "react";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { Button } from "@/components/ui/button";
import { Section } from "@/components/ui/layout";
import { Badge, Notice } from "@/components/ui/notice";
import { auditTheme, type ContrastFix, type ContrastResult, suggestFixes } from "@/lib/theme/audit";
import { COLOR_MODES, SCHEME_LABELS } from "@/lib/theme/roles";
import { failuresOf } from "./failures";
import { FailingPair, PairRow } from "./pair-rows";

/** A derived colour can fail because of another that was set by hand; then its whole mode is fixed. */
function fixesFor(pair: ContrastResult, fixes: ContrastFix[]): ContrastFix[] {
  const inMode = fixes.filter(({ path }) => path.startsWith(`overrides.${pair.scheme}.`));
  const own = inMode.filter(({ path }) =>
    [pair.foreground, pair.background].some((role) => path.endsWith(`.${role}`)),
  );
  return own.length > 0 ? own : inMode;
}

export function ContrastPanel(): ReactElement {
  const { document, tokens, edits, canEdit } = useWorkbench();
  const audit = auditTheme(tokens);
  const failures = failuresOf(tokens);
  const fix = (pair?: ContrastResult): void => {
    const all = suggestFixes(document);
    const chosen = pair ? fixesFor(pair, all) : all;
    edits.set(Object.fromEntries(chosen.map(({ path, hex }) => [path, hex])));
  };

  return (
    <>
      <Section
        title="Contrast"
        description="Text needs a ratio of 4.5:1 against what lies behind it, and lines and shapes 3:1. Custom CSS is outside this guarantee."
      >
        {failures.length === 0 ? (
          <Notice tone="success">Everything is easy to read, in light and in dark.</Notice>
        ) : (
          <>
            <Notice tone="warning">
              Some colours that were set by hand are too faint to publish. A fix moves a colour no
              further than it must.
            </Notice>
            {canEdit && (
              <Button variant="primary" onClick={() => fix()}>
                Fix all
              </Button>
            )}
            <ul aria-label="Pairs to fix" className="divide-y rounded-md border">
              {failures.map((pair) => (
                <FailingPair
                  key={pair.scheme + pair.foreground + pair.background}
                  pair={pair}
                  onFix={canEdit ? () => fix(pair) : undefined}
                />
              ))}
            </ul>
          </>
        )}
      </Section>
      {COLOR_MODES.map((mode) => {
        const pairs = audit.filter(({ scheme }) => scheme === mode);
        const passing = pairs.filter(({ passes }) => passes).length;
        return (
          <section key={mode} className="flex flex-col gap-2">
            <div className="flex items-center justify-between">
              <h2 className="font-semibold tracking-tight">{SCHEME_LABELS[mode]} mode</h2>
              <Badge tone={passing === pairs.length ? "success" : "error"}>
                {passing} of {pairs.length} pass
              </Badge>
            </div>
            <ul aria-label={`Pairs in ${mode} mode`} className="divide-y">
              {pairs.map((pair) => (
                <PairRow key={pair.foreground + pair.background} pair={pair} />
              ))}
            </ul>
          </section>
        );
      })}
    </>
  );
}
