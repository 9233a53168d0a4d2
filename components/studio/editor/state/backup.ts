import { z } from "zod";
import { documentSchema } from "@/lib/theme/document";

const unsavedSchema = z.object({
  /** The draft that the edits were made on. */
  base: z.object({ document: documentSchema, revision: z.int() }),
  document: documentSchema,
  /** Saves that got no answer, and may or may not have arrived. */
  unconfirmed: z.array(documentSchema),
});

export type Unsaved = z.output<typeof unsavedSchema>;

export interface Backup {
  read: () => Unsaved | undefined;
  write: (unsaved: Unsaved) => void;
  clear: () => void;
}

/** Storage may be switched off or full. Edits then last as long as the tab, which warns on closing. */
function ifPossible<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Keeps unsaved edits in this browser, through a reload or a new sign-in. */
export function browserBackup(key: string): Backup {
  let ours: string | null = null;
  return {
    read: () =>
      ifPossible(() => {
        ours = localStorage.getItem(key);
        return unsavedSchema.safeParse(JSON.parse(ours ?? "null")).data;
      }),
    write: (unsaved) =>
      ifPossible(() => localStorage.setItem(key, (ours = JSON.stringify(unsaved)))),
    // What another tab has put there is still unsaved.
    clear: () =>
      ifPossible(() => localStorage.getItem(key) === ours && localStorage.removeItem(key)),
  };
}
