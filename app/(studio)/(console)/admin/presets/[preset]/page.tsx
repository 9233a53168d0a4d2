import type { Metadata } from "next";
import type { ReactElement } from "react";
import { updatePresetAction } from "@/app/(studio)/(console)/admin/presets/actions";
import { PresetEditor } from "@/components/studio/presets/preset-editor";
import { requireAdmin } from "@/lib/server/auth/actor";
import { allHostedFaces } from "@/lib/server/fonts/hosted-fonts";
import { getPreset } from "@/lib/server/presets/find-presets";
import { loadAsUser } from "@/lib/server/web/page";
import { fontFaceCss } from "@/lib/theme/font-faces";

export const metadata: Metadata = { title: "Edit preset" };

export default async function PresetPage(props: {
  params: Promise<{ preset: string }>;
}): Promise<ReactElement> {
  const { preset: slug } = await props.params;
  const preset = await loadAsUser((actor) => {
    requireAdmin(actor);
    return getPreset(actor, slug);
  });
  return (
    <>
      <style>{fontFaceCss(allHostedFaces(), String)}</style>
      <PresetEditor key={slug} preset={preset} update={updatePresetAction} />
    </>
  );
}
