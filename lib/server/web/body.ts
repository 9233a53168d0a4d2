import { decodeText } from "@/lib/validation/decode-text";
import { AppError, fieldError } from "@/lib/validation/errors";

const MEBIBYTE = 1024 * 1024;
const JSON_LIMIT = MEBIBYTE;
/** Room for a multipart body's boundaries and part headers. */
const MULTIPART_OVERHEAD = 16 * 1024;

export interface Upload {
  name: string;
  bytes: Uint8Array;
}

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

export async function readJson(request: Request): Promise<unknown> {
  const tooLarge = new AppError("too_large", "The request body is over the limit of 1 MB.");
  const bytes = await readBody(request, JSON_LIMIT, tooLarge);
  const text = decodeText(bytes, "The request body");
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
  const headers = { "content-type": request.headers.get("content-type") ?? "" };
  const form = await new Response(body, { headers }).formData().catch(() => undefined);
  const file = form?.get("file");
  if (!(file instanceof Blob)) {
    throw fieldError(
      "invalid",
      "file",
      "Send the file as multipart/form-data, in the field `file`.",
    );
  }
  if (file.size > limit) throw tooLarge;
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}
