import { createContext, type ReactNode, use } from "react";
import type { Plan } from "@/lib/plans/plan";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import type { Checklist } from "./start/use-checklist";
import type { LogoFlow } from "./start/use-logo";
import type { PaletteShelf } from "./start/use-palettes";
import type { Autosave } from "./state/use-autosave";

/** What belongs to a partner's draft. A preset is edited without any of it. */
export interface DraftState {
  themeRef: ThemeRef;
  autosave: Autosave;
  hasUnpublishedChanges: boolean;
  checklist: Checklist;
  /** Whether the Publish dialog is open. */
  isPublishing: boolean;
  setPublishing: (isOpen: boolean) => void;
  logo: LogoFlow;
  palettes: PaletteShelf;
  plan: Plan | null;
  /** Buttons for further ways to start, beside a colour and a file. */
  otherStarts?: ReactNode;
}

export const DraftContext = createContext<DraftState | undefined>(undefined);

export function useDraft(): DraftState {
  const state = use(DraftContext);
  if (!state) throw new Error("useDraft() works only inside a ThemeEditor.");
  return state;
}
