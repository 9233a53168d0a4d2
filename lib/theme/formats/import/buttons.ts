import { deepenFor } from "@/lib/theme/buttons";
import type { Overrides } from "@/lib/theme/derive/context";

/**
 * Other tools have one `primary` for the brand and its buttons, where we have two roles.
 * `tile` is shadcn's `sidebar-primary`, in which our own export keeps the brand colour.
 */
export function separateButtons(roles: Overrides, tile: Overrides): Overrides {
  const { primary, textOnPrimary: label } = roles;
  if (!primary || roles.action) return roles;
  if (tile.primary && tile.primary !== primary && deepenFor(tile.primary, label) === primary) {
    return { ...roles, ...tile, action: primary, textOnAction: label };
  }
  // A light label that falls just short is kept, on a deeper button.
  const isForButtons = label && deepenFor(primary, label) !== primary;
  return isForButtons ? { ...roles, textOnPrimary: undefined, textOnAction: label } : roles;
}
