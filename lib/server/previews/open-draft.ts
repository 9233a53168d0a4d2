import type { Actor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { draftCss, versionCss } from "@/lib/server/themes/compiled-css";
import type { CompiledDraft } from "@/lib/server/themes/get-draft";
import { requireTheme, type ThemeRef } from "@/lib/server/themes/require-theme";
import { lookOf } from "@/lib/server/themes/stored-look";
import { requireVersion } from "@/lib/server/themes/versions";
import type { ThemeDocument } from "@/lib/theme/document";

export interface OpenDraft {
  draft: CompiledDraft;
  liveVersion: number;
  /** Whether the live version has CSS that could not be compiled. */
  isLiveCssLeftOut: boolean;
  /** What nobody chose by hand, and a new logo may therefore replace without asking. */
  automatic: ThemeDocument;
}

/** What the editor starts from. */
export async function openDraft(actor: Actor, ref: ThemeRef): Promise<OpenDraft> {
  const theme = await requireTheme(actor, ref, "viewer");
  const document = theme.draft as ThemeDocument;
  const { paletteSource } = document.brand ?? {};
  const live = await requireVersion(db(), theme.id, theme.liveVersion);
  const [css, liveCss] = await Promise.all([draftCss(theme), versionCss(theme.partnerId, live)]);
  const { value: compiledCss = "", fault: cssFault } = css;
  return {
    draft: { document, revision: theme.draftRevision, compiledCss, cssFault },
    isLiveCssLeftOut: liveCss.fault !== undefined,
    liveVersion: theme.liveVersion,
    automatic: paletteSource
      ? await madeFromLogo(theme.partnerId, paletteSource, document)
      : await startingColors(theme.id),
  };
}

async function startingColors(themeId: string): Promise<ThemeDocument> {
  const first = await db().themeVersion.findFirst({ where: { themeId, number: 0 } });
  const { seeds, overrides } = first ? lookOf(first).document : {};
  return { seeds, overrides };
}

/** The files made from one upload are stored by one statement, and so share their time. */
async function madeFromLogo(
  partnerId: string,
  source: string,
  { brand: { logoDark = "", mark = "" } = {} }: ThemeDocument,
): Promise<ThemeDocument> {
  const files = await db().asset.findMany({
    where: { partnerId, name: { in: [source, logoDark, mark] } },
  });
  const storedAt = (file: string): number | undefined =>
    files.find(({ name }) => name === file)?.createdAt.getTime();
  const isReworked = (file: string): boolean =>
    files.some(({ name, kind }) => name === file && ["logoDarkChoice", "markCrop"].includes(kind));
  const ifMade = (file: string): string | undefined =>
    isReworked(file) || storedAt(file) === storedAt(source) ? file : undefined;
  return { brand: { logoDark: ifMade(logoDark), mark: ifMade(mark) } };
}
