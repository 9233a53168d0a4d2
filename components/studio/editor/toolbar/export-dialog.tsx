import { Download } from "lucide-react";
import { memo, type ReactElement, useEffect, useState } from "react";
import { useDraft } from "@/components/studio/editor/draft-context";
import { request, themeUrl } from "@/components/studio/editor/state/studio-requests";
import { ToolButton } from "@/components/studio/publishing/tool-button";
import { Button, buttonClass } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { SelectField, TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useClipboard } from "@/components/ui/use-clipboard";
import { EXPORT_FORMATS } from "@/lib/theme/formats/catalog";

const TAKES_NAMES = ["css", "tailwind", "tailwind3", "scss"];

export const ExportDialog = memo(function ExportDialog() {
  return (
    <Dialog
      wide
      title="Export"
      description="Take this theme into another app or a design tool."
      trigger={<ToolButton icon={Download} label="Export" />}
    >
      <ExportPanel />
    </Dialog>
  );
});

/** Undefined while the file for this URL is on its way. */
function useFile(url: string): { text?: string; error?: string } | undefined {
  const [file, setFile] = useState<{ url: string; text?: string; error?: string }>();
  useEffect(() => {
    let isCurrent = true;
    request(url)
      .then(async (response) => ({ text: await response.text() }))
      .catch((error: Error) => ({ error: error.message }))
      .then((result) => isCurrent && setFile({ url, ...result }));
    return () => void (isCurrent = false);
  }, [url]);
  return file?.url === url ? file : undefined;
}

function ExportPanel(): ReactElement {
  const { themeRef, autosave } = useDraft();
  const [choice, setChoice] = useState({ format: "css", source: "draft" });
  const [names, setNames] = useState({ prefix: "brand", selector: ":root" });
  const takesNames = TAKES_NAMES.includes(choice.format);
  const isText = choice.format !== "ase";
  // The revision makes a new URL of a save that lands while the panel is open.
  const query = { ...choice, ...(takesNames && names), revision: `${autosave.saved.revision}` };
  const url = themeUrl(themeRef, `export?${new URLSearchParams(query)}`);
  const { text, error } = useFile(url) ?? {};
  const clipboard = useClipboard();

  return (
    <div className="flex flex-col gap-4">
      <div className="grid gap-4 sm:grid-cols-2">
        <SelectField
          label="Format"
          value={choice.format}
          onChange={({ target }) => setChoice({ ...choice, format: target.value })}
        >
          {EXPORT_FORMATS.map(({ id, label }) => (
            <option key={id} value={id}>
              {label}
            </option>
          ))}
        </SelectField>
        <SelectField
          label="From"
          value={choice.source}
          onChange={({ target }) => setChoice({ ...choice, source: target.value })}
        >
          <option value="draft">The draft</option>
          <option value="live">The live version</option>
        </SelectField>
        {takesNames &&
          (["prefix", "selector"] as const).map((name) => (
            <TextField
              key={name}
              label={name === "prefix" ? "Variable prefix" : "Selector"}
              value={names[name]}
              onChange={({ target }) => setNames({ ...names, [name]: target.value })}
              spellCheck={false}
              className="font-mono"
            />
          ))}
      </div>
      <Notice tone="error">{error ?? clipboard.error}</Notice>
      {isText ? (
        <textarea
          readOnly
          aria-label="Exported file"
          wrap="off"
          value={text ?? ""}
          placeholder={error ? "" : "Loading…"}
          className="h-64 resize-none rounded-md border bg-background-alt p-3 font-mono text-xs/5 placeholder:text-text-muted"
        />
      ) : (
        <Notice>This format is not text. Download it, and load it as a swatch library.</Notice>
      )}
      <div className="flex justify-end gap-2">
        {isText && (
          <Button disabled={!text} aria-live="polite" onClick={() => clipboard.copy(text ?? "")}>
            {text && clipboard.copied === text ? "Copied" : "Copy"}
          </Button>
        )}
        {!error && (
          <a href={url} download className={buttonClass({ variant: "primary" })}>
            Download
          </a>
        )}
      </div>
    </div>
  );
}
