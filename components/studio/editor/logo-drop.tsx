import clsx from "clsx";
import { ImageUp, LoaderCircle } from "lucide-react";
import { type ReactElement, useId, useState } from "react";

interface Props {
  /** The URLs of the current logo, if there is one. */
  logos?: { light: string; dark: string };
  busy: boolean;
  error?: string;
  onFile: (file: File) => void;
}

export function LogoDrop({ logos, busy, error, onFile }: Props): ReactElement {
  const [isOver, setOver] = useState(false);
  const errorId = useId();
  const Icon = busy ? LoaderCircle : ImageUp;
  return (
    <div className="flex flex-col gap-1.5">
      <div
        className={clsx(
          "relative overflow-hidden rounded-lg border border-dashed border-input-border",
          "outline-offset-2 outline-focus-ring hover:bg-surface-hover has-focus-visible:outline-2",
          isOver && "bg-surface-hover outline-2",
        )}
      >
        {logos && (
          <div className="grid grid-cols-2 border-b *:h-24 *:w-full *:object-contain *:p-6">
            <img src={logos.light} alt="The logo on light" className="bg-white" />
            <img src={logos.dark} alt="The logo on dark" className="bg-neutral-900" />
          </div>
        )}
        <div
          className={clsx(
            "flex items-center justify-center gap-2 px-4 text-sm",
            logos ? "py-2.5" : "flex-col py-8",
          )}
        >
          <Icon
            className={clsx("text-text-muted", logos ? "size-4" : "size-6", busy && "animate-spin")}
            aria-hidden
          />
          <span className="font-medium">
            {busy
              ? "Reading the logo…"
              : logos
                ? "Replace the logo"
                : "Drop a logo here, or browse"}
          </span>
          {!logos && (
            <span className="text-xs text-text-muted">SVG, PNG, JPEG and more, up to 20 MB</span>
          )}
        </div>
        {/* Covering the zone, the input takes clicks, keys and dropped files by itself. */}
        <input
          type="file"
          aria-label="Logo"
          aria-invalid={Boolean(error)}
          aria-describedby={error && errorId}
          className="absolute inset-0 size-full cursor-pointer opacity-0 file:hidden"
          onDragEnter={() => setOver(true)}
          onDragLeave={() => setOver(false)}
          onDrop={(event) => {
            event.preventDefault();
            setOver(false);
            const [file] = event.dataTransfer.files;
            if (file && !busy) onFile(file);
          }}
          onChange={({ target }) => {
            const [file] = target.files ?? [];
            if (file && !busy) onFile(file);
            target.value = "";
          }}
        />
      </div>
      {error && (
        <p id={errorId} role="alert" className="text-xs text-error">
          {error}
        </p>
      )}
    </div>
  );
}
