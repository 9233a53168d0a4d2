import { DEFAULT_THEME } from "@/lib/routing/site";
import { themeNameSchema } from "@/lib/schemas/themes";
import { record } from "@/lib/server/audit/record";
import type { Actor } from "@/lib/server/auth/actor";
import { AppError, parseInput } from "@/lib/validation/errors";
import { changeTheme, nameTaken, type ThemeRef } from "./require-theme";

export function renameTheme(
  actor: Actor,
  ref: ThemeRef,
  input: unknown,
): Promise<{ name: string }> {
  return changeTheme(actor, ref, undefined, async (tx, { id, partnerId, name: oldName }) => {
    if (oldName === DEFAULT_THEME)
      throw new AppError("conflict", "The default theme keeps its name.");
    const { name } = parseInput(themeNameSchema, input);
    await tx.theme.update({ where: { id }, data: { name } }).catch(nameTaken(name));
    const summary = `Renamed the theme ${oldName} to ${name}`;
    await record(tx, actor, { action: "theme.renamed", summary, partnerId });
    return { name };
  });
}
