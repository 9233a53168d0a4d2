import { lookupName } from "@/lib/server/auth/access";
import type { Actor } from "@/lib/server/auth/actor";
import { AppError } from "@/lib/validation/errors";
import { listThemes, type ThemeSummary } from "./list-themes";
import type { ThemeRef } from "./require-theme";

export async function getTheme(actor: Actor, ref: ThemeRef): Promise<ThemeSummary> {
  const themes = await listThemes(actor, ref.partner);
  const theme = themes.find(({ name }) => name === lookupName(ref.theme));
  if (!theme) throw new AppError("not_found", "There is no such theme.");
  return theme;
}
