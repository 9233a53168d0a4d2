import { spawn, type ChildProcess } from "node:child_process";
import type { Pixels } from "@/lib/palette/pixels";
import type { Box, Size } from "@/lib/server/images/geometry";
import { IMAGE_LIMITS } from "@/lib/server/images/limits";
import { packageFile } from "@/lib/server/infra/package-file";
import { malformed, tooComplex } from "./errors";
import { RENDERER_PROGRAM } from "./renderer-program";

export interface RenderJob {
  svg: string;
  /** The size of the whole drawing, and the part of it that is wanted. */
  size: Size;
  region: Box;
}

type Reply = { pixels: Pixels } | { error: string };

const IDLE_MS = 10_000;
/** The renderer limits its own processor time; this catches one that is stuck without using any. */
const STUCK_MS = 60_000;

let renderer: ChildProcess | undefined;
let idleTimer: NodeJS.Timeout | undefined;
let queue: Promise<unknown> = Promise.resolve();

/**
 * Draws in a process of its own, one drawing at a time: native code cannot be interrupted, and
 * its crash would take the server along. The process is kept for a while, for the next drawing.
 */
export function renderSvg(job: RenderJob): Promise<Pixels> {
  const result = queue.then(() => run(job));
  queue = result.catch(() => undefined);
  return result;
}

async function run(job: RenderJob): Promise<Pixels> {
  clearTimeout(idleTimer);
  const child = renderer?.connected ? renderer : (renderer = start());
  // Being referenced, this timer also keeps a command alive until the reply.
  const stuckTimer = setTimeout(() => stop(child), STUCK_MS);
  try {
    const reply = await ask(child, job);
    if ("error" in reply) throw malformed("it could not be drawn", reply.error);
    return reply.pixels;
  } finally {
    clearTimeout(stuckTimer);
    idleTimer = setTimeout(() => stop(child), IDLE_MS).unref();
  }
}

function start(): ChildProcess {
  const settings = JSON.stringify({
    sharpFile: packageFile("sharp"),
    fontFile: findFallbackFont(),
    seconds: IMAGE_LIMITS.svgDrawSeconds,
    bytes: IMAGE_LIMITS.svgDrawBytes,
  });
  const child = spawn(process.execPath, ["-e", RENDERER_PROGRAM, settings], {
    // The server's secrets stay behind; HOME is for the font cache.
    env: { NODE_ENV: "production", HOME: process.env.HOME },
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    serialization: "advanced",
  });
  child.on("error", () => stop(child));
  child.unref();
  child.channel?.unref();
  return child;
}

/**
 * For live text on a server with no fonts. The renderer cannot read our own, which are WOFF2, so
 * this borrows the one TrueType file among our dependencies.
 */
export function findFallbackFont(): string | undefined {
  try {
    return packageFile("next/dist/compiled/@vercel/og/Geist-Regular.ttf");
  } catch {
    return undefined;
  }
}

function stop(child: ChildProcess): void {
  if (renderer === child) renderer = undefined;
  child.kill("SIGKILL");
}

function ask(child: ChildProcess, job: RenderJob): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const onExit = (code: number | null): void => {
      stop(child);
      reject(
        code === null
          ? tooComplex("it takes too much time or memory to draw")
          : new Error(`The SVG renderer exited with code ${code}.`),
      );
    };
    child.once("exit", onExit).once("error", reject);
    child.once("message", (reply: Reply) => {
      child.off("exit", onExit).off("error", reject);
      resolve(reply);
    });
    child.send(job);
  });
}
