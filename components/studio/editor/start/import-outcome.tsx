import type { ReactElement } from "react";
import { failuresOf } from "@/components/studio/editor/contrast/failures";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { Locked } from "@/components/studio/plans/locked";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import type { ImportReport } from "@/lib/server/themes/import-theme";
import { isSameValue, valueAt } from "@/lib/theme/document/edit";
import { fieldAt } from "@/lib/theme/document/field-list";
import { listFields } from "@/lib/theme/document/labels";

export function ImportOutcome({
  report,
  onDone,
}: {
  report: ImportReport;
  onDone: () => void;
}): ReactElement {
  const { document, tokens, edits } = useWorkbench();
  const { unused, fixes, warnings } = report;
  const kept = report.kept.filter(
    ({ path, value }) => !isSameValue(valueAt(document, path), value),
  );
  const missing = [...new Set(report.missingFiles.flatMap((path) => fieldAt(path) ?? []))];
  const fixAll = (): void =>
    edits.set(Object.fromEntries(fixes.map(({ path, hex }) => [path, hex])));
  const takeIdentity = (): void =>
    edits.set(Object.fromEntries(kept.map(({ path, value }) => [path, value])));
  return (
    <div className="flex flex-col gap-3">
      <Notice tone="success">The theme is in your draft.</Notice>
      {kept.length > 0 && (
        <Notice>
          <p>You keep your own {listFields(kept.map(({ path }) => path))}.</p>
          <Button size="sm" className="mt-2" onClick={takeIdentity}>
            Use the file’s instead
          </Button>
        </Notice>
      )}
      {warnings.length > 0 && (
        <Notice tone="warning">
          {warnings.join(" ")} Under Style, you can add a font’s files or its Google Fonts link.
        </Notice>
      )}
      {missing.length > 0 && (
        <Notice>
          A theme file names pictures and fonts but does not hold them, so these were left out: the{" "}
          {listFields(missing)}.
        </Notice>
      )}
      <Locked
        lock={report.locked[0]}
        note={`The file’s ${listFields(report.locked.map(({ path }) => path))} ${report.locked.length > 1 ? "were" : "was"} left out.`}
      />
      {unused.length > 0 && (
        <details className="rounded-md border px-3 py-2.5 text-sm">
          <summary>Names that had no effect: {unused.length}</summary>
          <p className="mt-2 font-mono text-xs wrap-anywhere text-text-muted">
            {unused.slice(0, 100).join(", ")}
            {unused.length > 100 && ", …"}
          </p>
        </details>
      )}
      {failuresOf(tokens).length > 0 && (
        <Notice tone="warning">
          <p>Some of its colours are too hard to read to be published.</p>
          <Button size="sm" className="mt-2" onClick={fixAll}>
            Fix them
          </Button>
        </Notice>
      )}
      <Button autoFocus variant="primary" className="self-end" onClick={onDone}>
        Done
      </Button>
    </div>
  );
}
