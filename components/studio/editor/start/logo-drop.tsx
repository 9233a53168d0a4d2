import clsx from "clsx";
import { ImageUp, LoaderCircle } from "lucide-react";
import { type ReactElement, useId, useState } from "react";
import { useDraft } from "@/components/studio/editor/draft-context";
import { assetUrl } from "@/components/studio/editor/state/studio-requests";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { Notice } from "@/components/ui/notice";

function CurrentLogo(): ReactElement | undefined {
  const { themeRef } = useDraft();
  const { logo, logoDark = logo } = useWorkbench().settings.brand;
  if (!logo || !logoDark) return undefined;
  return (
    <div className="grid grid-cols-2 *:h-20 *:w-full *:object-contain *:px-6 *:py-5">
      <img src={assetUrl(themeRef, logo)} alt="The logo on light" className="bg-white" />
      <img src={assetUrl(themeRef, logoDark)} alt="The logo on dark" className="bg-neutral-900" />
    </div>
  );
}

function Invitation({ hasLogo }: { hasLogo: boolean }): ReactElement {
  const { busy, progress } = useDraft().logo;
  const Icon = busy ? LoaderCircle : ImageUp;
  const idle = hasLogo ? "Replace the logo" : "Drop, paste or choose your logo";
  const working = progress < 1 ? `Uploading, ${Math.round(progress * 100)}%` : "Reading the logo…";
  return (
    <div
      className={clsx(
        "flex items-center justify-center gap-2 px-4 text-center text-sm",
        hasLogo ? "border-t py-2" : "flex-col py-10",
      )}
    >
      <Icon
        className={clsx("text-text-muted", hasLogo ? "size-4" : "size-6", busy && "animate-spin")}
        aria-hidden
      />
      <span className="font-medium tabular-nums">{busy ? working : idle}</span>
      {!hasLogo && (
        <span className="text-xs text-text-muted">
          We make the colours, icons and dark mode from it.
          <br />
          SVG, PDF, PNG, JPEG and more, up to 20 MB.
        </span>
      )}
      {busy && (
        <div
          role="progressbar"
          aria-label="Upload"
          aria-valuenow={Math.round(progress * 100)}
          className="absolute bottom-0 left-0 h-0.5 bg-text transition-[width]"
          style={{ width: `${progress * 100}%` }}
        />
      )}
    </div>
  );
}

export function LogoDrop(): ReactElement {
  const { settings, canEdit } = useWorkbench();
  const { error, take, warnings } = useDraft().logo;
  const [isOver, setOver] = useState(false);
  const errorId = useId();
  const hasLogo = settings.brand.logo !== undefined;
  if (!canEdit) {
    return (
      <div className="overflow-hidden rounded-lg border">
        {hasLogo ? <CurrentLogo /> : <p className="p-4 text-sm text-text-muted">No logo yet.</p>}
      </div>
    );
  }
  return (
    <div data-logo-drop className="flex flex-col gap-1.5">
      <div
        className={clsx(
          "relative overflow-hidden rounded-lg border",
          "outline-offset-2 outline-focus-ring hover:bg-surface-hover has-focus-visible:outline-2",
          hasLogo ? "border-border-hover" : "border-dashed border-input-border",
          isOver && "bg-surface-hover outline-2",
        )}
      >
        <CurrentLogo />
        <Invitation hasLogo={hasLogo} />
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
            if (file) take(file);
          }}
          onChange={({ target }) => {
            const [file] = target.files ?? [];
            if (file) take(file);
            target.value = "";
          }}
        />
      </div>
      {error && (
        <p id={errorId} role="alert" className="text-xs text-error">
          {error}
        </p>
      )}
      {warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
    </div>
  );
}
