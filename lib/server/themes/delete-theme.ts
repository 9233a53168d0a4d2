import { DEFAULT_THEME } from "@/lib/routing/site";
import { record } from "@/lib/server/audit/record";
import type { Actor } from "@/lib/server/auth/actor";
import { announceChange } from "@/lib/server/sites/changes";
import { AppError } from "@/lib/validation/errors";
import { changeTheme, type ThemeRef } from "./require-theme";

/** Deletes a theme with its history. One that a domain serves stays, so no live site changes. */
export function deleteTheme(actor: Actor, ref: ThemeRef): Promise<void> {
  return changeTheme(actor, ref, undefined, async (tx, { id, partnerId, name }) => {
    if (name === DEFAULT_THEME)
      throw new AppError("conflict", "The default theme cannot be deleted.");
    const domain = await tx.domain.findFirst({ where: { themeId: id } });
    if (domain) {
      throw new AppError(
        "conflict",
        `${domain.hostname} serves this theme. Give it another one first.`,
      );
    }
    await tx.theme.delete({ where: { id } });
    await announceChange(tx, partnerId);
    await record(tx, actor, {
      action: "theme.deleted",
      summary: `Deleted the theme ${name}`,
      partnerId,
    });
  });
}
