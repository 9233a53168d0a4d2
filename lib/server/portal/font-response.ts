import { readFile } from "node:fs/promises";
import { allHostedFaces } from "@/lib/server/fonts/hosted-fonts";
import { FOREVER, namedFileResponse } from "@/lib/server/web/file-response";
import { AppError } from "@/lib/validation/errors";

export async function fontResponse(
  request: Request,
  { file }: { file: string },
): Promise<Response> {
  const face = allHostedFaces().find(({ path }) => path.endsWith(`/${file}`));
  if (!face) throw new AppError("not_found", "There is no such font.");
  return namedFileResponse(request, file, () => readFile(face.source), "font/woff2", FOREVER);
}
