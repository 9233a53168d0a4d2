import type { PreviewLook } from "@/components/studio/preview/messages";
import type { PortalContent } from "@/lib/portal/portal";
import type { ThemeRef } from "@/lib/server/themes/require-theme";

/** Whose content is open, in which theme's draft it is previewed, and what the user may do. */
export interface Desk extends ThemeRef {
  canEdit: boolean;
  /** Starts the keys under which the browser keeps this user's unsaved text for this partner. */
  draftsKey: string;
  look: PreviewLook;
  /** As it is saved, with the unpublished pages. */
  content: PortalContent;
}
