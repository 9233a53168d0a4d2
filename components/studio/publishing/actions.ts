import type { NewPreset } from "@/lib/schemas/presets";
import type { NewTheme } from "@/lib/schemas/themes";
import type { CompiledDraft } from "@/lib/server/themes/get-draft";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import type { ActionResult } from "@/lib/validation/action-result";

type Action<Args extends unknown[], Result = unknown> = (
  ref: ThemeRef,
  ...args: Args
) => Promise<ActionResult<Result>>;

export interface PublishingActions {
  discardDraft: Action<[revision: number], CompiledDraft>;
  publish: Action<[revision: number]>;
  schedule: Action<[at: string, revision: number]>;
  cancelSchedule: Action<[]>;
  share: Action<[days: number], { id: string; url: string }>;
  unshare: Action<[id: string]>;
  createTheme: (slug: string, input: NewTheme) => Promise<ActionResult<{ name: string }>>;
  renameTheme: Action<[input: { name: string }], { name: string }>;
  deleteTheme: Action<[]>;
  /** For admins alone. */
  createPreset?: (input: NewPreset) => Promise<ActionResult<{ slug: string }>>;
}

/** What each of the editor's tools is given. */
export interface ToolProps {
  themeRef: ThemeRef;
  actions: PublishingActions;
  /** Saves pending edits, and resolves to the draft's revision. */
  flush: () => Promise<number>;
}
