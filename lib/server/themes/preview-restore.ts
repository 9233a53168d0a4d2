import type { Actor } from "@/lib/server/auth/actor";
import { diffLooks, type FieldChange, hasUnpublishedChanges } from "@/lib/theme/diff";
import { getDraft } from "./get-draft";
import type { ThemeRef } from "./require-theme";
import { getSchedule, type Schedule } from "./schedule-publish";
import { getVersion } from "./versions";

export interface RestorePreview {
  changes: FieldChange[];
  /** Whether the draft has unpublished changes, and so stays as it is. */
  keepsDraft: boolean;
  /** What would replace the restored version, unless it is called off. */
  schedule: Schedule | null;
}

/** What restoring a version would do now. */
export async function previewRestore(
  actor: Actor,
  ref: ThemeRef,
  number: unknown,
): Promise<RestorePreview> {
  const [live, restored, draft, schedule] = await Promise.all([
    getVersion(actor, ref),
    getVersion(actor, ref, number),
    getDraft(actor, ref),
    getSchedule(actor, ref),
  ]);
  return {
    changes: diffLooks(live, restored),
    keepsDraft: hasUnpublishedChanges(draft.document, live.document),
    schedule,
  };
}
