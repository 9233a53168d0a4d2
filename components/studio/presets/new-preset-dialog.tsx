"use client";

import { useRouter } from "next/navigation";
import type { ReactElement } from "react";
import { PresetWordingDialog, type WordingProps } from "./preset-wording-dialog";

/** Names a preset that is made from scratch, another preset or a theme, then opens it. */
export function NewPresetDialog(props: WordingProps<{ slug: string }>): ReactElement {
  const router = useRouter();
  return (
    <PresetWordingDialog
      {...props}
      submitLabel="Create preset"
      onDone={({ slug }) => router.push(`/admin/presets/${slug}`)}
    />
  );
}
