import { useCallback, useEffect, useEffectEvent, useState } from "react";
import { type Upload, useUpload } from "@/components/studio/editor/controls/use-upload";
import { assetUrl, partnerUrl } from "@/components/studio/editor/state/studio-requests";
import type { ThemeForm } from "@/components/studio/editor/state/use-theme-form";
import type { Swatch } from "@/lib/palette/extract";
import { seedsAround, suggestPrimaries, suggestSeeds, switchPrimary } from "@/lib/palette/seeds";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { type FieldPath, type ThemeDocument, withDefaults } from "@/lib/theme/document";
import { adoptLogo, followLogo, type NewLogo } from "@/lib/theme/document/adopt-logo";
import { type LogoAssets, withSeeds } from "@/lib/theme/document/with-logo";
import { UPLOAD_LIMIT } from "@/lib/validation/uploads";
import { pastedLogo } from "./pasted-logo";
import { readPalette } from "./read-palette";

type Uploaded = LogoAssets & { warnings: string[] };

export interface LogoFlow extends Omit<Upload<Uploaded>, "send"> {
  /** The current logo's colours. */
  palette: Swatch[];
  take: (file: File) => void;
  /** Makes one of them the primary, and the others follow. */
  setPrimary: (hex: string) => void;
  /** What of the file just uploaded could not be drawn as it is. */
  warnings: string[];
  /** Sets an image that was made from this logo, and that the next logo therefore replaces. */
  rework: (path: "brand.logoDark" | "brand.mark", name: string) => void;
  /** Choices made by hand, which the latest logo left as they were. */
  kept?: { fields: FieldPath[]; replace: () => void; dismiss: () => void };
}

interface Options {
  themeRef: ThemeRef;
  canEdit: boolean;
  /** What nobody had chosen by hand when the draft was opened. */
  automatic: ThemeDocument;
}

function usePalette(url: string | undefined): Swatch[] {
  const [read, setRead] = useState<{ url: string; palette: Swatch[] }>();
  useEffect(() => {
    if (!url) return;
    let isCurrent = true;
    // Without its swatches the editor still works, and an upload reports its own failure.
    readPalette(url).then(
      (palette) => isCurrent && setRead({ url, palette }),
      () => undefined,
    );
    return () => void (isCurrent = false);
  }, [url]);
  return read && read.url === url ? read.palette : [];
}

export function useLogo({ edits, settings }: ThemeForm, options: Options): LogoFlow {
  const { themeRef, canEdit, automatic } = options;
  const { paletteSource } = settings.brand;
  const palette = usePalette(paletteSource && assetUrl(themeRef, paletteSource));
  const { send, ...upload } = useUpload<Uploaded>(partnerUrl(themeRef, "logo"), UPLOAD_LIMIT);
  const [uploaded, setUploaded] = useState<LogoAssets[]>([]);
  const [latest, setLatest] = useState<{ logo: NewLogo; kept: FieldPath[]; warnings: string[] }>();
  const [reworked, setReworked] = useState<string[]>([]);

  const paletteOf = (source: string): Promise<Swatch[]> => readPalette(assetUrl(themeRef, source));

  const setPrimary = useCallback(
    (hex: string) => {
      const document = edits.current();
      edits.apply(withSeeds(document, switchPrimary(palette, withDefaults(document).seeds, hex)));
    },
    [edits, palette],
  );

  async function suppliedBy(source: string | undefined): Promise<ThemeDocument> {
    if (!source) return automatic;
    const brand: ThemeDocument["brand"] = {
      ...(uploaded.find((assets) => assets.paletteSource === source) ?? automatic.brand),
    };
    for (const slot of ["logoDark", "mark"] as const) {
      const name = edits.current().brand?.[slot];
      if (name && reworked.includes(name)) brand[slot] = name;
    }
    const swatches = await paletteOf(source);
    // Whichever of its likely colours was taken, it came from that logo and leaves with it.
    const taken = suggestPrimaries(swatches).find((hex) => hex === edits.current().seeds?.primary);
    return { brand, seeds: taken ? seedsAround(swatches, taken) : suggestSeeds(swatches) };
  }

  async function adopt({ warnings, ...assets }: Uploaded): Promise<void> {
    const logo = { assets, seeds: suggestSeeds(await paletteOf(assets.paletteSource)) };
    const supplied = await suppliedBy(edits.current().brand?.paletteSource);
    const { document, kept } = adoptLogo(edits.current(), logo, supplied);
    edits.apply(document);
    setUploaded((earlier) => [assets, ...earlier]);
    setLatest({ logo, kept, warnings });
  }

  function take(file: File): void {
    if (canEdit && !upload.busy) void send(file, adopt);
  }

  const onPaste = useEffectEvent((event: ClipboardEvent) => {
    const file = pastedLogo(event);
    if (file) take(file);
  });
  useEffect(() => {
    const listener = (event: ClipboardEvent): void => onPaste(event);
    window.addEventListener("paste", listener);
    return () => window.removeEventListener("paste", listener);
  }, []);

  const rework: LogoFlow["rework"] = (path, name) => {
    edits.set({ [path]: name });
    setReworked((earlier) => [name, ...earlier]);
  };
  const isCurrent = latest !== undefined && latest.logo.assets.paletteSource === paletteSource;
  const flow = {
    ...upload,
    palette,
    take,
    setPrimary,
    rework,
    warnings: isCurrent ? latest.warnings : [],
  };
  if (!isCurrent || latest.kept.length === 0) return flow;
  const dismiss = (): void => setLatest({ ...latest, kept: [] });
  const replace = (): void => {
    edits.apply(followLogo(edits.current(), latest.logo));
    dismiss();
  };
  return { ...flow, kept: { fields: latest.kept, replace, dismiss } };
}
