import { withoutLocked } from "@/lib/plans/locked-fields";
import { countLock, type Plan } from "@/lib/plans/plan";
import { DEFAULT_THEME } from "@/lib/routing/site";
import { MAX_THEMES, newThemeSchema } from "@/lib/schemas/themes";
import { record } from "@/lib/server/audit/record";
import type { Actor } from "@/lib/server/auth/actor";
import { advisoryLock } from "@/lib/server/infra/database";
import { planOf, refuseLocked } from "@/lib/server/plans/enforce-plan";
import { startingStyle } from "@/lib/server/plans/starting-style";
import { hasUnpublishedChanges } from "@/lib/theme/diff";
import type { ThemeDocument } from "@/lib/theme/document";
import { withPreset } from "@/lib/theme/preset";
import { resolveTheme } from "@/lib/theme/resolve";
import { AppError, parseInput } from "@/lib/validation/errors";
import type { ThemeSummary } from "./list-themes";
import { changeTheme, nameTaken } from "./require-theme";
import { type StoredLook, storedLookOf, toVersionData } from "./stored-look";
import { requireVersion } from "./versions";

/**
 * Adds a theme: a copy of another's draft, or the partner's name and logos in the default style.
 * Until it is published it serves what its source does, so no unpublished edit goes live with it.
 * What the source only keeps from an earlier plan is not copied.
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
    const count = await tx.theme.count({ where: { partnerId } });
    const plan = await planOf(tx, partnerId);
    refuseLocked(countLock(plan, "themes", count));
    if (count >= MAX_THEMES) {
      throw new AppError("conflict", `A partner can keep ${MAX_THEMES} themes. Delete one first.`);
    }
    const served = storedLookOf(await requireVersion(tx, source.id, source.liveVersion));
    const live = withinPlan(plan, served);
    const { brand, links, formatVersion } = live.document;
    const draft = copyOf
      ? withoutLocked(plan, source.draft as ThemeDocument)
      : withPreset({ formatVersion, brand, links }, await startingStyle(tx, plan), false);

    const compiledCss = (draft.customCss && source.compiledCss) || undefined;
    const versions = { create: { number: 0, ...toVersionData(actor, live) } };
    const { createdAt } = await tx.theme
      .create({ data: { partnerId, name, draft, compiledCss, versions } })
      .catch(nameTaken(name));
    await record(tx, actor, {
      action: "theme.created",
      summary: `Created the theme ${name}`,
      partnerId,
    });
    return {
      name,
      liveVersion: 0,
      hasUnpublishedChanges: hasUnpublishedChanges(draft, live.document),
      domains: [],
      createdAt,
    };
  });
}

/** The look's colours stay as they were published. Its other tokens name fonts, so they follow. */
function withinPlan(plan: Plan | null, look: StoredLook): StoredLook {
  const document = withoutLocked(plan, look.document);
  if (document === look.document) return look;
  const tokens = { ...look.tokens, values: resolveTheme(document).values };
  return { document, tokens, compiledCss: document.customCss ? look.compiledCss : null };
}
