import { FileUp } from "lucide-react";
import { memo, type ReactElement, useState } from "react";
import { useDraft } from "@/components/studio/editor/draft-context";
import { themeUrl } from "@/components/studio/editor/state/studio-requests";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { TextArea } from "@/components/ui/field";
import { FileButton } from "@/components/ui/file-button";
import { uploadFile } from "@/components/ui/upload-file";
import { useTask } from "@/components/ui/use-task";
import type { CompiledDraft } from "@/lib/server/themes/get-draft";
import type { ImportReport } from "@/lib/server/themes/import-theme";
import type { Candidate } from "@/lib/theme/formats/import/candidates";
import { MAX_IMPORT_BYTES } from "@/lib/theme/formats/import/limits";
import { isAppError } from "@/lib/validation/errors";
import { ImportCandidates } from "./import-candidates";
import { ImportOutcome } from "./import-outcome";

export const ImportDialog = memo(function ImportDialog() {
  const [open, setOpen] = useState(false);
  return (
    <Dialog
      open={open}
      onOpenChange={setOpen}
      title="Import a theme"
      description="A theme exported from here, CSS or Sass variables, or design tokens from a tool such as Figma. You can undo it."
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
  const [question, setQuestion] = useState<{ file: File; candidates: Candidate[] }>();
  const task = useTask();

  const send = (file: File, primary?: string): Promise<boolean> =>
    task.run(async () => {
      const revision = String(await autosave.flush());
      const query = new URLSearchParams({ revision, ...(primary && { primary }) });
      const url = themeUrl(themeRef, `import?${query}`);
      const limit = MAX_IMPORT_BYTES;
      try {
        const imported = await uploadFile<ImportReport & CompiledDraft>(url, file, { limit });
        autosave.saver.continueFrom(imported, imported.document);
        setReport(imported);
      } catch (error) {
        const candidates =
          isAppError(error) && (error.details.candidates as Candidate[] | undefined);
        setQuestion(candidates ? { file, candidates } : undefined);
        if (!candidates) throw error;
      }
    });

  if (report) return <ImportOutcome report={report} onDone={onDone} />;
  if (question) {
    return (
      <ImportCandidates
        candidates={question.candidates}
        busy={task.busy}
        onChoose={(hex) => send(question.file, hex)}
        onBack={() => setQuestion(undefined)}
      />
    );
  }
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
