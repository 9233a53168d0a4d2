import clsx from "clsx";
import { ArrowLeft, LockKeyhole } from "lucide-react";
import { type ReactElement, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { useDraft } from "@/components/studio/editor/draft-context";
import { ModeChoice } from "@/components/studio/mode-choice";
import { Locked } from "@/components/studio/plans/locked";
import { LookFrame } from "@/components/studio/publishing/look-frame";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { CheckField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useTask } from "@/components/ui/use-task";
import { presetLock } from "@/lib/plans/plan";
import type { Preset } from "@/lib/server/presets/find-presets";
import type { LookQuery } from "@/lib/server/previews/look-portal";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import type { ThemeDocument } from "@/lib/theme/document";
import { withPreset } from "@/lib/theme/preset";
import type { ColorMode } from "@/lib/theme/roles";

interface Props {
  trigger: ReactElement;
  themeRef: ThemeRef;
  presets: Preset[];
  document: ThemeDocument;
  /** Saves pending edits, so that the thumbnails show them. */
  flush: () => Promise<unknown>;
  apply: (document: ThemeDocument) => void;
}

export function PresetGallery({
  trigger,
  themeRef,
  presets,
  document,
  flush,
  apply,
}: Props): ReactElement {
  const [open, setOpen] = useState(false);
  const [chosenSlug, setChosen] = useState<string>();
  // A locked preset comes without its style, which arrives here after an upgrade.
  const chosen = presets.find(({ slug }) => slug === chosenSlug);
  const [keepColors, setKeepColors] = useState(false);
  const [mode, setMode] = useState<ColorMode>("light");
  const saving = useTask();
  const { plan } = useDraft();
  const lock = chosen && presetLock(plan, chosen);
  const chosenCard = useRef<HTMLElement>(null);
  const queryOf = ({ slug }: Preset): LookQuery => ({
    ...themeRef,
    preset: slug,
    keepColors: keepColors ? "yes" : "",
  });

  function onOpenChange(isOpen: boolean): void {
    setOpen(isOpen);
    setChosen(undefined);
    if (!isOpen) return;
    // Colours that came from a logo are the brand's own, and are not given up by accident.
    setKeepColors(Boolean(document.brand?.logo));
    void saving.run(flush);
  }

  function showAll(): void {
    // The card cannot take the focus back until its list shows again.
    flushSync(() => setChosen(undefined));
    chosenCard.current?.focus();
  }

  function applyChosen({ document: style }: Preset): void {
    apply(withPreset(document, style, keepColors));
    setOpen(false);
  }

  return (
    <Dialog
      wide
      {...{ open, onOpenChange, trigger }}
      title={chosen?.name ?? "Presets"}
      description={
        chosen?.description ??
        "Fonts, shapes and layouts that go together. Your name, logos and links stay."
      }
    >
      <div className="flex flex-col gap-4">
        <div className="flex flex-wrap items-center justify-between gap-2">
          <CheckField
            label="Keep my colours"
            checked={keepColors}
            onChange={({ target }) => setKeepColors(target.checked)}
          />
          <ModeChoice label="Mode" value={mode} onChange={setMode} />
        </div>
        <Notice tone="warning">{saving.error}</Notice>
        {chosen && (
          <>
            <LookFrame
              title={`Your portal in ${chosen.name}`}
              query={queryOf(chosen)}
              mode={mode}
              shrink={1.6}
              className="h-[28rem] rounded-lg border"
            />
            <Locked lock={lock} />
            <div className="flex justify-between gap-2">
              <Button autoFocus={Boolean(lock)} onClick={showAll}>
                <ArrowLeft /> All presets
              </Button>
              {!lock && (
                <Button variant="primary" autoFocus onClick={() => applyChosen(chosen)}>
                  Apply to draft
                </Button>
              )}
            </div>
          </>
        )}
        <ul className={clsx("grid grid-cols-2 gap-4 sm:grid-cols-3", chosen && "hidden")}>
          {presets.map((preset) => (
            <li
              key={preset.slug}
              className="relative overflow-hidden rounded-lg border outline-offset-2 outline-focus-ring hover:border-input-border has-focus-visible:outline-2"
            >
              {saving.busy ? (
                <div className="aspect-[4/3] border-b bg-background-alt" />
              ) : (
                <LookFrame
                  title={preset.name}
                  query={queryOf(preset)}
                  mode={mode}
                  shrink={5.5}
                  isThumbnail
                  className="aspect-[4/3] border-b"
                />
              )}
              <button
                type="button"
                aria-label={presetLock(plan, preset) && `${preset.name} (locked)`}
                onClick={({ currentTarget }) => {
                  chosenCard.current = currentTarget;
                  setChosen(preset.slug);
                }}
                className="w-full truncate px-3 py-2 text-left text-sm font-medium outline-none before:absolute before:inset-0"
              >
                {presetLock(plan, preset) && (
                  <LockKeyhole
                    aria-hidden
                    className="mr-1.5 inline size-3.5 align-[-2px] text-text-muted"
                  />
                )}
                {preset.name}
              </button>
            </li>
          ))}
        </ul>
      </div>
    </Dialog>
  );
}
