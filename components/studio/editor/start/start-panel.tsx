import { PaintBucket } from "lucide-react";
import type { ReactElement } from "react";
import { failuresOf } from "@/components/studio/editor/contrast/failures";
import { SEEDS, SeedSlot } from "@/components/studio/editor/controls/seed-slot";
import { useDraft } from "@/components/studio/editor/draft-context";
import { useWorkbench } from "@/components/studio/editor/workbench-context";
import { Button } from "@/components/ui/button";
import { Section } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { isColorless } from "@/lib/palette/seeds";
import { listFields } from "@/lib/theme/document/labels";
import { Checklist } from "./checklist";
import { Eyedropper } from "./eyedropper";
import { ImportDialog } from "./import-dialog";
import { LikelyColors } from "./likely-colors";
import { LogoDrop } from "./logo-drop";
import { Looks } from "./looks";
import { SavedPalettes } from "./saved-palettes";
import { Swatches } from "./swatches";

export function StartPanel(): ReactElement {
  const { settings, canEdit, reveal } = useWorkbench();
  const { logo, otherStarts } = useDraft();
  const { paletteSource } = settings.brand;
  const needsAccent =
    logo.palette.length > 0 && isColorless(logo.palette) && !settings.seeds.accent;

  return (
    <>
      <Checklist />
      <div data-field="brand.paletteSource" className="flex flex-col gap-3">
        <h2 className="sr-only">Your logo</h2>
        <div data-field="brand.logoSource">
          <LogoDrop />
        </div>
        <KeptChoices />
        {canEdit && (
          <div className="flex flex-wrap gap-2 *:grow">
            <span className="basis-full text-xs text-text-muted">Or start from</span>
            <Button size="sm" onClick={() => reveal("seeds.primary")}>
              <PaintBucket aria-hidden /> A colour
            </Button>
            {otherStarts}
            <div className="grid basis-full">
              <ImportDialog />
            </div>
          </div>
        )}
      </div>
      {canEdit && <LikelyColors />}
      {canEdit && <Looks />}
      <Section
        title="Brand colours"
        actions={canEdit && paletteSource && <Eyedropper source={paletteSource} />}
      >
        {logo.palette.length > 0 && <Swatches />}
        {needsAccent && (
          <Notice>
            This logo has no colour, so the theme is neutral. Add an accent to liven it up.
          </Notice>
        )}
        {SEEDS.map((seed) => (
          <SeedSlot key={seed} seed={seed} />
        ))}
        <Verdict />
      </Section>
      <SavedPalettes />
    </>
  );
}

function KeptChoices(): ReactElement | undefined {
  const { kept } = useDraft().logo;
  return (
    kept && (
      <Notice>
        <p>The new logo left what you chose by hand: the {listFields(kept.fields)}.</p>
        <div className="mt-2 flex flex-wrap gap-2">
          <Button size="sm" onClick={kept.replace}>
            Follow the new logo
          </Button>
          <Button size="sm" variant="ghost" onClick={kept.dismiss}>
            Keep mine
          </Button>
        </div>
      </Notice>
    )
  );
}

function Verdict(): ReactElement {
  const { tokens, openTab } = useWorkbench();
  return failuresOf(tokens).length === 0 ? (
    <Notice tone="success">Everything is easy to read, in light and in dark.</Notice>
  ) : (
    <Notice tone="warning">
      Some colours are hard to read.{" "}
      <button type="button" className="font-medium underline" onClick={() => openTab("Contrast")}>
        See which
      </button>
    </Notice>
  );
}
