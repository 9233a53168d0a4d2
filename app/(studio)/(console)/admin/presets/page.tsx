import { Plus } from "lucide-react";
import type { Metadata } from "next";
import type { ReactElement } from "react";
import { NewPresetDialog } from "@/components/studio/presets/new-preset-dialog";
import { PresetCard } from "@/components/studio/presets/preset-card";
import { Button } from "@/components/ui/button";
import { Page } from "@/components/ui/layout";
import { requireAdmin } from "@/lib/server/auth/actor";
import { listPresets } from "@/lib/server/presets/find-presets";
import { loadAsUser } from "@/lib/server/web/page";
import { createPresetAction, deletePresetAction, updatePresetAction } from "./actions";

export const metadata: Metadata = { title: "Presets" };

export default async function PresetsPage(): Promise<ReactElement> {
  const presets = await loadAsUser((actor) => {
    requireAdmin(actor);
    return listPresets(actor);
  });
  return (
    <Page
      title="Presets"
      description="Styles that partners can start from. Changing one never changes a live portal."
      actions={
        <NewPresetDialog
          title="New preset"
          description="It starts from the defaults. To start from a partner's theme, use “Save as preset” in its editor."
          action={createPresetAction}
          trigger={
            <Button variant="primary">
              <Plus /> New preset
            </Button>
          }
        />
      }
    >
      <ul className="grid gap-6 sm:grid-cols-2 lg:grid-cols-3">
        {presets.map((preset) => (
          <PresetCard
            key={preset.slug}
            preset={preset}
            create={createPresetAction}
            update={updatePresetAction}
            remove={deletePresetAction}
          />
        ))}
      </ul>
    </Page>
  );
}
