import { setImmediate } from "node:timers/promises";
import { pipeline } from "node:stream/promises";
import busboy from "busboy";
import { decodeText } from "@/lib/validation/decode-text";
import { AppError, fieldError, isAppError } from "@/lib/validation/errors";
import type { Upload } from "@/lib/validation/uploads";
import { BODY_LIMITS } from "./bodies/limits";

const MEBIBYTE = 1024 * 1024;
/** A theme has a few hundred. Validation takes time for each, and more for each that is wrong. */
const MOST_VALUES = 10_000;
const MOST_PARTS = 1000;
/** How much of a form is parsed before other requests get a turn. */
const SLICE = 128 * 1024;
/** Room for a multipart body's boundaries and part headers. */
const MULTIPART_OVERHEAD = 16 * 1024;

export async function readBody(
  request: Request,
  limit: number,
  tooLarge: AppError,
): Promise<Buffer<ArrayBuffer>> {
  if (Number(request.headers.get("content-length")) > limit) throw tooLarge;
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of request.body ?? []) {
    size += chunk.length;
    if (size > limit) throw tooLarge;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function readJsonBody(request: Request): Promise<unknown> {
  const tooLarge = new AppError("too_large", "The request body is over the limit of 1 MB.");
  const bytes = await readBody(request, BODY_LIMITS.json, tooLarge);
  const text = decodeText(bytes, "The request body");
  checkValueCount(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new AppError("malformed", `The request body is not JSON: ${(error as Error).message}`);
  }
}

/** The multipart field `file`, of at most `limit` bytes. */
export async function readUpload(request: Request, limit: number): Promise<Upload> {
  const message = `The file is over the limit of ${limit / MEBIBYTE} MB.`;
  const tooLarge = fieldError("too_large", "file", message);
  const body = await readBody(request, limit + MULTIPART_OVERHEAD, tooLarge);
  const { file } = await parseForm(body, request.headers.get("content-type") ?? "");
  if (!file) {
    throw fieldError(
      "invalid",
      "file",
      "Send the file as multipart/form-data, in the field `file`.",
    );
  }
  if (file.bytes.length > limit) throw tooLarge;
  return file;
}

/** Refuses JSON of very many values, without building any of them. */
export function checkValueCount(json: string): void {
  let [count, isInString] = [0, false];
  for (let at = 0; at < json.length; at++) {
    const char = json[at];
    if (char === "\\") at++;
    else if (char === '"') isInString = !isInString;
    // No string spans lines, so one of several texts cannot hide the next by leaving a quote open.
    else if (char === "\n") isInString = false;
    else if (!isInString && (char === "," || char === "[" || char === "{")) count++;
  }
  if (count <= MOST_VALUES) return;
  const message = `The request body has more than ${MOST_VALUES.toLocaleString("en")} values.`;
  throw new AppError("invalid", message);
}

/** A multipart body's text fields and its `file`. A malformed one has no file. */
export async function parseForm(
  body: Buffer,
  contentType = "",
): Promise<{ fields: string[]; file?: Upload }> {
  const fields: string[] = [];
  let file: { name: string; chunks: Buffer[] } | undefined;
  try {
    const parser = busboy({
      headers: { "content-type": contentType },
      defParamCharset: "utf8",
      preservePath: true,
      limits: { parts: MOST_PARTS + 1 },
    });
    parser.on("field", (_name, value) => fields.push(value));
    parser.on("file", (field, stream, { filename = "" }) => {
      const chunks: Buffer[] = [];
      // Browsers write a quotation mark in a file's name as %22.
      if (field === "file") file ??= { name: filename.replaceAll("%22", '"'), chunks };
      // The parser reports the same error.
      stream.on("data", (chunk: Buffer) => chunks.push(chunk)).on("error", () => undefined);
    });
    parser.on("partsLimit", () => {
      parser.emit("error", new AppError("too_large", `A form may have ${MOST_PARTS} fields.`));
    });
    await pipeline(slices(body), parser);
  } catch (error) {
    if (isAppError(error)) throw error;
    return { fields };
  }
  return { fields, file: file && { name: file.name, bytes: join(file.chunks, body) } };
}

/** The chunks of one stretch of `body`, without a copy where the first shows where that starts. */
function join(chunks: Buffer[], body: Buffer): Buffer {
  const [first] = chunks;
  if (first?.buffer !== body.buffer || body.length <= SLICE) return Buffer.concat(chunks);
  const start = first.byteOffset - body.byteOffset;
  return body.subarray(start, start + chunks.reduce((sum, { length }) => sum + length, 0));
}

async function* slices(body: Buffer): AsyncGenerator<Buffer> {
  for (let start = 0; start < body.length; start += SLICE) {
    if (start > 0) await setImmediate();
    yield body.subarray(start, start + SLICE);
  }
}
