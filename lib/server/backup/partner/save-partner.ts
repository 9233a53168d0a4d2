import type { Actor } from "@/lib/server/auth/actor";
import { saveStream } from "@/lib/server/backup/archive";
import { writeWhole } from "@/lib/server/backup/write-whole";
import { exportPartner } from "./export-partner";

/** Writes a partner's archive to `path`. */
export function savePartner(
  actor: Actor,
  slug: string,
  path: string,
  options: { replace?: boolean; signal?: AbortSignal } = {},
): Promise<{ files: string[]; missing: string[]; bytes: number }> {
  return writeWhole(path, options, async (draft) => {
    const { stream, files, missing } = await exportPartner(actor, slug, options.signal);
    await saveStream(draft, stream);
    return { files, missing };
  });
}
