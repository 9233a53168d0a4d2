import type { ThemeDocument } from "@/lib/theme/document";
import { isSameDocument } from "@/lib/theme/document/edit";
import { Store } from "./store";

/** Edits closer together than this, as in a drag or a typed word, are undone as one. */
const GROUP_MS = 500;
const MAX_STEPS = 200;

interface Timeline {
  past: ThemeDocument[];
  present: ThemeDocument;
  future: ThemeDocument[];
}

export class EditHistory extends Store<Timeline> {
  private lastEditAt = -Infinity;

  constructor(present: ThemeDocument) {
    super({ past: [], present, future: [] });
  }

  /** Without a time, the edit is a step of its own. */
  record(document: ThemeDocument, at?: number): void {
    const { past, present } = this.state;
    if (isSameDocument(present, document)) return;
    const continues = at !== undefined && at - this.lastEditAt < GROUP_MS;
    this.lastEditAt = at ?? -Infinity;
    const earlier = continues ? past : [...past, present].slice(-MAX_STEPS);
    this.update({ past: earlier, present: document, future: [] });
  }

  undo(): void {
    const { past, present, future } = this.state;
    const previous = past.at(-1);
    if (!previous) return;
    this.lastEditAt = -Infinity;
    this.update({ past: past.slice(0, -1), present: previous, future: [present, ...future] });
  }

  redo(): void {
    const { past, present } = this.state;
    const [next, ...future] = this.state.future;
    if (next) this.update({ past: [...past, present], present: next, future });
  }
}
