import { DEFAULT_THEME } from "@/lib/routing/site";
import { newThemeSchema } from "@/lib/schemas/themes";
import { record } from "@/lib/server/audit/record";
import type { Actor } from "@/lib/server/auth/actor";
import { advisoryLock } from "@/lib/server/infra/database";
import type { ThemeDocument } from "@/lib/theme/document";
import { withPreset } from "@/lib/theme/preset";
import { AppError, parseInput } from "@/lib/validation/errors";
import type { ThemeSummary } from "./list-themes";
import { changeTheme, nameTaken } from "./require-theme";
import { storedLookOf, toVersionData } from "./stored-look";
import { requireVersion } from "./versions";

const MOST_THEMES = 50;

/**
 * Adds a theme: a copy of another's draft, or the partner's name and logos in the default style.
 * Until it is published it serves what its source does, so no unpublished edit goes live with it.
 */
export async function createTheme(
  actor: Actor,
  slug: string,
  input: unknown,
): Promise<ThemeSummary> {
  const { name, copyOf } = parseInput(newThemeSchema, input);
  const from = { partner: slug, theme: copyOf ?? DEFAULT_THEME };
  return changeTheme(actor, from, undefined, async (tx, source) => {
    const { partnerId } = source;
    await advisoryLock(tx, `themes ${partnerId}`);
    if ((await tx.theme.count({ where: { partnerId } })) >= MOST_THEMES) {
      throw new AppError("conflict", `A partner can keep ${MOST_THEMES} themes. Delete one first.`);
    }
    const live = storedLookOf(await requireVersion(tx, source.id, source.liveVersion));
    const preset = await tx.preset.findFirst({ where: { isDefault: true } });
    const { brand, links, formatVersion } = live.document;
    const draft = copyOf
      ? (source.draft as ThemeDocument)
      : withPreset(
          { formatVersion, brand, links },
          (preset?.document ?? {}) as ThemeDocument,
          false,
        );

    const compiledCss = (copyOf && source.compiledCss) || undefined;
    const versions = { create: { number: 0, ...toVersionData(actor, live) } };
    const { createdAt } = await tx.theme
      .create({ data: { partnerId, name, draft, compiledCss, versions } })
      .catch(nameTaken(name));
    await record(tx, actor, {
      action: "theme.created",
      summary: `Created the theme ${name}`,
      partnerId,
    });
    return { name, liveVersion: 0, domains: [], createdAt };
  });
}
