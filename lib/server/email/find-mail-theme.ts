import type { CompiledWording } from "@/lib/i18n/wording";
import { DEFAULT_THEME } from "@/lib/routing/site";
import type { Transaction } from "@/lib/server/infra/database";
import { compiledWordingOf } from "@/lib/server/themes/stored-look";
import type { ThemeDocument } from "@/lib/theme/document";
import { AppError } from "@/lib/validation/errors";

/** Whose look a mail wears. A null partner is the studio itself. */
export interface MailBrand {
  partnerId: string | null;
  themeId?: string | null;
  /** A test wears the draft; everything else wears what is published. */
  isTest?: boolean;
}

interface MailTheme {
  themeId: string;
  revision: number;
  brandName: string;
  document: ThemeDocument;
  compiledWording: CompiledWording;
}

/** The theme asked for, or the partner's default if that one is gone or is not the partner's. */
export async function findMailTheme(
  client: Transaction,
  { partnerId, themeId, isTest }: MailBrand & { partnerId: string },
): Promise<MailTheme> {
  const themes = await client.theme.findMany({
    where: { partnerId, OR: [{ name: DEFAULT_THEME }, ...(themeId ? [{ id: themeId }] : [])] },
    select: {
      id: true,
      draft: true,
      partner: { select: { name: true, revision: true } },
    },
  });
  const theme = themes.find(({ id }) => id === themeId) ?? themes[0];
  if (!theme) throw new AppError("not_found", "There is no such partner.");
  const live = await client.themeVersion.findFirstOrThrow({
    where: { themeId: theme.id },
    orderBy: { number: "desc" },
    select: { document: true, compiledWording: true },
  });
  const document = (isTest ? theme.draft : live.document) as ThemeDocument;
  const { name, revision } = theme.partner;
  return {
    themeId: theme.id,
    revision,
    brandName: document.brand?.name ?? name,
    document,
    compiledWording: compiledWordingOf(live),
  };
}
