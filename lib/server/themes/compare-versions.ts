import type { Actor } from "@/lib/server/auth/actor";
import { diffLooks, type FieldChange } from "@/lib/theme/diff";
import { resolveTheme } from "@/lib/theme/resolve";
import { getDraft } from "./get-draft";
import type { ThemeRef } from "./require-theme";
import type { Look } from "./stored-look";
import { getVersion } from "./versions";

/** What differs between two sides, each a version's number or `draft`. */
export async function compareVersions(
  actor: Actor,
  ref: ThemeRef,
  sides: { from: string; to: string },
): Promise<FieldChange[]> {
  async function lookAt(side: string): Promise<Look> {
    if (side !== "draft") return getVersion(actor, ref, side);
    const { document } = await getDraft(actor, ref);
    return { document, tokens: resolveTheme(document) };
  }
  return diffLooks(await lookAt(sides.from), await lookAt(sides.to));
}
