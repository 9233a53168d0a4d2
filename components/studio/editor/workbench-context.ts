import type { LucideIcon } from "lucide-react";
import { type ComponentType, createContext, use } from "react";
import type { WordingKey } from "@/lib/i18n/messages";
import type { FieldPath } from "@/lib/theme/document";
import type { ColorMode } from "@/lib/theme/roles";
import type { FieldIssue } from "@/lib/validation/errors";
import type { ThemeForm } from "./state/use-theme-form";

export interface EditorTab {
  label: string;
  icon: LucideIcon;
  /** The fields and groups whose faults it counts, and that `reveal` opens it for. */
  fields: string[];
  Panel: ComponentType;
  /** Faults of its own, besides those of its fields. */
  countFaults?: (theme: ThemeForm) => number;
}

export type Pane = "controls" | "preview";

export interface WorkbenchState extends ThemeForm {
  canEdit: boolean;
  /** The mode that is previewed, and whose colours are edited. */
  mode: ColorMode;
  setMode: (mode: ColorMode) => void;
  /** Faults that only the server can find. */
  refused: readonly FieldIssue[];
  /** Opens a field's tab and focuses its control. An override must be of the current mode. */
  reveal: (path: FieldPath) => void;
  /** The message that was last being reworded, which the preview turns to. */
  message?: WordingKey;
  showMessage: (key: WordingKey) => void;
  openTab: (label: string) => void;
  /** The one that shows where there is no room for both. */
  pane: Pane;
  setPane: (pane: Pane) => void;
}

export const WorkbenchContext = createContext<WorkbenchState | undefined>(undefined);

export function useWorkbench(): WorkbenchState {
  const state = use(WorkbenchContext);
  if (!state) throw new Error("useWorkbench() works only inside a Workbench.");
  return state;
}
