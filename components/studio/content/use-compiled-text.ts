import { useEffect, useRef, useState } from "react";
import type { Compiled, CompiledPage, PageHtml } from "@/lib/portal/portal";
import { markdown, MARKDOWN_OVERRUN, MARKDOWN_SECONDS } from "@/lib/schemas/markdown";

export type CompiledText = Pick<CompiledPage, "body" | "compiled">;

const BLANK: CompiledText = { body: "", compiled: { value: { pieces: [], paths: [] } } };
const NO_WORKER = "The preview could not be formatted. You can still save the page.";

/**
 * The latest text that has been compiled, which follows `body` as fast as it can. The work is done
 * in a Web Worker, so that slow text never holds up typing and can be stopped.
 */
export function useCompiledText(body: string, stored: CompiledText = BLANK): CompiledText {
  const [latest, setLatest] = useState(stored);
  const compiler = useRef<Compiler>(undefined);
  const isStored = body === stored.body;
  if (isStored && latest.body !== body) setLatest(stored);

  useEffect(() => () => compiler.current?.stop(), []);
  useEffect(() => {
    if (!isStored) (compiler.current ??= new Compiler(setLatest)).compile(body);
  }, [body, isStored]);

  return isStored ? stored : latest;
}

/** Compiles one text at a time, and of those that come meanwhile only the last. */
class Compiler {
  private worker?: Worker;
  private deadline?: ReturnType<typeof setTimeout>;
  private isBusy = false;
  private waiting?: string;

  constructor(private readonly onCompiled: (text: CompiledText) => void) {}

  compile(body: string): void {
    this.waiting = this.isBusy ? body : undefined;
    if (this.isBusy) return;
    const { data: text, error } = markdown.safeParse(body);
    if (error) return this.finish(body, { fault: error.issues[0]?.message ?? error.message });

    const giveUp = (fault: string): void => {
      this.stop();
      this.finish(body, { fault });
    };
    this.isBusy = true;
    this.worker ??= new Worker(new URL("./markdown.worker.ts", import.meta.url), {
      type: "module",
    });
    this.worker.onerror = () => giveUp(NO_WORKER);
    this.worker.onmessage = ({ data }: MessageEvent<Compiled<PageHtml> | "started">) => {
      if (data !== "started") return this.finish(body, data);
      // Only from now, since loading the worker over a slow line is no fault of the text.
      this.deadline = setTimeout(() => giveUp(MARKDOWN_OVERRUN), MARKDOWN_SECONDS * 1000);
    };
    this.worker.postMessage(text);
  }

  stop(): void {
    clearTimeout(this.deadline);
    this.worker?.terminate();
    this.worker = undefined;
    this.isBusy = false;
  }

  private finish(body: string, compiled: Compiled<PageHtml>): void {
    clearTimeout(this.deadline);
    this.isBusy = false;
    this.onCompiled({ body, compiled });
    if (this.waiting !== undefined) this.compile(this.waiting);
  }
}
