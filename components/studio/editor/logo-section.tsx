import { type ReactElement, useEffect, useState } from "react";
import { Section } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { uploadFile } from "@/components/ui/upload-file";
import { useTask } from "@/components/ui/use-task";
import type { Swatch } from "@/lib/palette/extract";
import { isColourless, suggestSeeds } from "@/lib/palette/seeds";
import { ASSET_BASE } from "@/lib/theme/asset-name";
import { type LogoAssets, withLogo, withSeeds } from "@/lib/theme/document/with-logo";
import { UPLOAD_LIMIT } from "@/lib/validation/uploads";
import { LogoDrop } from "./logo-drop";
import { readPalette } from "./read-palette";
import type { ThemeForm } from "./use-theme-form";

export function LogoSection({
  partner,
  theme,
}: {
  partner: string;
  theme: ThemeForm;
}): ReactElement {
  const { form, settings } = theme;
  const { logo, logoDark = logo, paletteSource } = settings.brand;
  const assets = `/preview/${partner}${ASSET_BASE}`;
  const [palette, setPalette] = useState<Swatch[]>([]);
  const task = useTask();

  useEffect(() => {
    if (!paletteSource) return;
    let isCurrent = true;
    readPalette(`${assets}/${paletteSource}`).then(
      (swatches) => isCurrent && setPalette(swatches),
      reportError,
    );
    return () => void (isCurrent = false);
  }, [assets, paletteSource]);

  async function adopt(file: File): Promise<void> {
    const url = `/api/studio/partners/${partner}/logo`;
    const stored = await uploadFile<LogoAssets>(url, file, { limit: UPLOAD_LIMIT });
    const seeds = suggestSeeds(await readPalette(`${assets}/${stored.paletteSource}`));
    form.reset(withSeeds(withLogo(form.getValues(), stored), seeds));
  }

  return (
    <Section title="Logo">
      <LogoDrop
        logos={logo ? { light: `${assets}/${logo}`, dark: `${assets}/${logoDark}` } : undefined}
        busy={task.busy}
        error={task.error}
        onFile={(file) => task.run(() => adopt(file))}
      />
      {palette.length > 0 && (
        <ul aria-label="Colours in the logo" className="flex flex-wrap gap-2">
          {palette.map(({ hex }) => (
            <li key={hex}>
              <button
                type="button"
                aria-label={`Use ${hex} as the primary colour`}
                aria-pressed={hex === settings.seeds.primary}
                title={hex}
                onClick={() => form.setValue("seeds.primary", hex, { shouldValidate: true })}
                className="block size-8 rounded-full border border-border-hover ring-text ring-offset-2 ring-offset-surface aria-pressed:ring-2"
                style={{ background: hex }}
              />
            </li>
          ))}
        </ul>
      )}
      {palette.length > 0 && isColourless(palette) && !settings.seeds.accent && (
        <Notice>
          This logo has no colour, so the theme is neutral. Add an accent to liven it up.
        </Notice>
      )}
    </Section>
  );
}
