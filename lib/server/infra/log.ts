import pino, { type DestinationStream, type Logger } from "pino";
import { redact } from "./redact";
import { settings } from "./settings";
import { shared } from "./shared";

/** JSON lines on standard error; standard output belongs to a command's result. */
export function log(): Logger {
  return shared("log", () =>
    pino(
      {
        level: settings().LOG_LEVEL,
        base: undefined,
        serializers: { err: describeError },
        hooks: { streamWrite: redactLine },
      },
      standardError(),
    ),
  );
}

/**
 * A line that cannot be written, as to a file on a full disk, must not fail whoever logs it. A
 * stream would keep it and every later one, so a new stream takes over.
 */
function standardError(): DestinationStream {
  const open = (): DestinationStream =>
    pino.destination({ fd: 2, sync: true }).on("error", () => (stream = open()));
  let stream = open();
  return { write: (line) => stream.write(line) };
}

/** On the finished line, so that no field escapes it, and by string, so that it stays JSON. */
function redactLine(line: string): string {
  const entry: unknown = JSON.parse(line, (_, value: unknown) =>
    typeof value === "string" ? redact(value) : value,
  );
  return `${JSON.stringify(entry)}\n`;
}

/** Names the fields to keep, because drivers hang their clients, passwords included, on errors. */
function describeError(error: unknown): unknown {
  if (!(error instanceof Error)) return error;
  const { name, message, stack, code, cause } = error as NodeJS.ErrnoException;
  return { name, message, code, stack, cause: cause instanceof Error ? cause.message : undefined };
}

/** Next and Node report on the console, which would break the log's one line an event. */
export function captureConsole(): void {
  process.removeAllListeners("warning").on("warning", ({ message }) => log().warn(message));
  for (const level of ["warn", "error"] as const) {
    console[level] = (...parts: unknown[]) => {
      const err = parts.find((part) => part instanceof Error);
      const words = parts.filter((part) => typeof part === "string").join(" ");
      log()[level]({ err }, words.replace(/^\W+/, "") || "A page failed.");
    };
  }
}

/** Keeps tokens out of what others write past the log: Next, Node, a library, an operator's page. */
export function redactOutput(): void {
  for (const stream of [process.stdout, process.stderr]) {
    const write = stream.write.bind(stream) as (...parts: unknown[]) => boolean;
    stream.write = (chunk: string | Uint8Array, ...rest: unknown[]) =>
      write(redact(typeof chunk === "string" ? chunk : Buffer.from(chunk).toString()), ...rest);
  }
}
