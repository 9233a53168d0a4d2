import { FileUp } from "lucide-react";
import { memo, type ReactElement, useState } from "react";
import { failuresOf } from "@/components/studio/editor/contrast/failures";
import { useDraft } from "@/components/studio/editor/draft-context";
import { themeUrl } from "@/components/studio/editor/state/studio-requests";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { TextArea } from "@/components/ui/field";
import { FileButton } from "@/components/ui/file-button";
import { Notice } from "@/components/ui/notice";
import { uploadFile } from "@/components/ui/upload-file";
import { useTask } from "@/components/ui/use-task";
import type { CompiledDraft } from "@/lib/server/themes/get-draft";
import type { ImportReport } from "@/lib/server/themes/import-theme";
import { fieldAt } from "@/lib/theme/document/field-list";
import { listFields } from "@/lib/theme/document/labels";
import { MAX_IMPORT_BYTES } from "@/lib/theme/formats/import/limits";

export const ImportDialog = memo(function ImportDialog() {
  const [open, setOpen] = useState(false);
  return (
    <Dialog
      open={open}
      onOpenChange={setOpen}
      title="Import a theme"
      description="A theme exported from here, shadcn/ui CSS or a registry item, or Design Tokens. You can undo it."
      trigger={
        <Button size="sm">
          <FileUp aria-hidden /> Import a theme
        </Button>
      }
    >
      <ImportForm onDone={() => setOpen(false)} />
    </Dialog>
  );
});

function ImportForm({ onDone }: { onDone: () => void }): ReactElement {
  const { themeRef, autosave } = useDraft();
  const [text, setText] = useState("");
  const [report, setReport] = useState<ImportReport>();
  const task = useTask();

  const send = (file: File): Promise<boolean> =>
    task.run(async () => {
      const url = themeUrl(themeRef, `import?revision=${await autosave.flush()}`);
      const limit = MAX_IMPORT_BYTES;
      const imported = await uploadFile<ImportReport & CompiledDraft>(url, file, { limit });
      autosave.saver.continueFrom(imported, imported.document);
      setReport(imported);
    });

  if (report) return <Outcome report={report} onDone={onDone} />;
  return (
    <div className="flex flex-col gap-4">
      <TextArea
        label="Paste CSS or JSON"
        error={task.error}
        value={text}
        onChange={({ target }) => setText(target.value)}
        rows={7}
        wrap="off"
        spellCheck={false}
        className="font-mono"
      />
      <div className="flex justify-between gap-2">
        <FileButton onFile={send}>Choose a file</FileButton>
        <Button variant="primary" busy={task.busy} onClick={() => send(new File([text], "theme"))}>
          Import
        </Button>
      </div>
    </div>
  );
}

function Outcome({ report, onDone }: { report: ImportReport; onDone: () => void }): ReactElement {
  const { tokens, edits } = useWorkbench();
  const { unused, fixes } = report;
  const missing = [...new Set(report.missingFiles.flatMap((path) => fieldAt(path) ?? []))];
  const fixAll = (): void =>
    edits.set(Object.fromEntries(fixes.map(({ path, hex }) => [path, hex])));
  return (
    <div className="flex flex-col gap-3">
      <Notice tone="success">The theme is in your draft.</Notice>
      {missing.length > 0 && (
        <Notice>
          A theme file names pictures and fonts but does not hold them, so these were left out: the{" "}
          {listFields(missing)}.
        </Notice>
      )}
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
