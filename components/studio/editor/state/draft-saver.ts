import type { CompiledDraft, Draft } from "@/lib/server/themes/get-draft";
import type { FieldPath, ThemeDocument } from "@/lib/theme/document";
import { isSameDocument, isSameValue, takeFields, valueAt } from "@/lib/theme/document/edit";
import { fieldAt } from "@/lib/theme/document/field-list";
import { AppError, isAppError } from "@/lib/validation/errors";
import type { Backup } from "./backup";
import { Store } from "./store";

const PAUSE_MS = 700;
const RETRY_MS = 5000;
const MAX_UNCONFIRMED = 10;

export interface SaveState {
  /** The draft as the server last had it. */
  saved: CompiledDraft;
  isPending: boolean;
  /** Why the last save failed. It will be tried again. */
  failure?: AppError;
  /** Someone else's newer draft. Nothing is saved until the user has chosen. */
  theirs?: CompiledDraft;
  /** Values that the server refused. They are left out of saves, so that the rest gets through. */
  refused: { path: FieldPath; value: unknown; message: string }[];
}

export interface SaverPorts {
  current: () => ThemeDocument;
  apply: (document: ThemeDocument) => void;
  save: (draft: Draft) => Promise<CompiledDraft>;
  load: () => Promise<CompiledDraft>;
  backup: Backup;
}

/** Saves the draft after each pause in editing, one save at a time, and never over another's. */
export class DraftSaver extends Store<SaveState> {
  private queue = Promise.resolve();
  private timer?: ReturnType<typeof setTimeout>;
  private unconfirmed: ThemeDocument[] = [];

  constructor(
    saved: CompiledDraft,
    private readonly ports: SaverPorts,
  ) {
    super({ saved, isPending: false, refused: [] });
  }

  /** Takes up the edits that an earlier visit could not save. */
  recover(): void {
    const unsaved = this.ports.backup.read();
    if (!unsaved) return;
    this.unconfirmed = unsaved.unconfirmed;
    this.update({ saved: { ...this.state.saved, ...unsaved.base } });
    this.ports.apply(unsaved.document);
    this.edited();
  }

  edited(): void {
    const document = this.ports.current();
    const refused = this.state.refused.filter(({ path, value }) =>
      isSameValue(valueAt(document, path), value),
    );
    if (!this.state.isPending || refused.length < this.state.refused.length) {
      this.update({ isPending: true, refused });
    }
    this.saveAfter(PAUSE_MS);
  }

  /** Resolves when the edits made so far are saved or `read()` says why not. */
  save(): Promise<void> {
    clearTimeout(this.timer);
    this.keep();
    return (this.queue = this.queue.then(() => this.send()));
  }

  /** One last try. What it cannot save waits in the backup for the next visit. */
  async close(): Promise<void> {
    await this.save();
    clearTimeout(this.timer);
  }

  /** Moves on to a newer draft, unless that would drop an edit. */
  catchUp(draft: CompiledDraft): void {
    const { saved } = this.state;
    if (draft.revision > saved.revision && isSameDocument(saved.document, this.ports.current())) {
      this.continueFrom(draft, draft.document);
    }
  }

  /** Accepts `draft` as what the server has, and goes on with `document`. It ends a conflict. */
  continueFrom(draft: CompiledDraft, document: ThemeDocument): void {
    this.unconfirmed = [];
    this.update({ saved: draft, theirs: undefined });
    this.ports.apply(document);
    void this.save();
  }

  private saveAfter(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.save(), delay);
  }

  private keep(): void {
    const [{ saved: base }, document] = [this.state, this.ports.current()];
    if (this.isSaved(document)) this.ports.backup.clear();
    else this.ports.backup.write({ base, document, unconfirmed: this.unconfirmed });
  }

  private isSaved(document: ThemeDocument): boolean {
    return this.unconfirmed.length === 0 && isSameDocument(document, this.state.saved.document);
  }

  private sendable(): ThemeDocument {
    const { saved, refused } = this.state;
    const withheld = refused.map(({ path }) => path);
    return takeFields(this.ports.current(), saved.document, withheld);
  }

  private async send(): Promise<void> {
    if (this.state.theirs) return;
    try {
      await this.deliver(this.sendable());
      this.update({ failure: undefined, isPending: !this.isSaved(this.sendable()) });
    } catch (cause) {
      const unknown = new AppError("internal", "The draft could not be saved.", { cause });
      this.update({ failure: isAppError(cause) ? cause : unknown });
      this.saveAfter(RETRY_MS);
    }
    this.keep();
  }

  private async deliver(document: ThemeDocument): Promise<void> {
    if (this.isSaved(document)) return;
    const others = this.unconfirmed.filter((sent) => !isSameDocument(sent, document));
    this.unconfirmed = [...others, document].slice(-MAX_UNCONFIRMED);
    this.keep();
    try {
      const saved = await this.ports.save({ document, revision: this.state.saved.revision });
      this.unconfirmed = [];
      this.update({ saved: { ...saved, document } });
    } catch (error) {
      if (!isAppError(error)) throw error;
      if (error.code === "stale") await this.compare();
      else if (!this.withhold(error, document)) throw error;
      if (!this.state.theirs) await this.deliver(this.sendable());
    }
  }

  /** A newer draft is no conflict if it is our own save, whose answer was lost. */
  private async compare(): Promise<void> {
    const newer = await this.ports.load();
    const ours = [this.state.saved.document, ...this.unconfirmed];
    const isOurs = ours.some((document) => isSameDocument(document, newer.document));
    this.unconfirmed = [];
    this.update(isOurs ? { saved: newer } : { theirs: newer });
  }

  /** Whether the refusal named a field that can be left out of the next try. */
  private withhold({ issues }: AppError, document: ThemeDocument): boolean {
    const found = issues.flatMap(({ path: at, message }) => {
      const path = fieldAt(at);
      const isNew = path && !this.state.refused.some((known) => known.path === path);
      return isNew ? [{ path, message, value: valueAt(document, path) }] : [];
    });
    if (found.length === 0) return false;
    const latest = this.ports.current();
    // The user may have typed on meanwhile. The next try then carries the newer value.
    const standing = found.filter(({ path, value }) => isSameValue(valueAt(latest, path), value));
    this.unconfirmed = [];
    this.update({ refused: [...this.state.refused, ...standing] });
    return true;
  }
}
