import { studioImage } from "@/lib/server/studio/studio-image";
import { fileResponse, FOREVER, REVALIDATE } from "@/lib/server/web/file-response";
import { publicRoute } from "@/lib/server/web/route";

export const dynamic = "force-dynamic";

export const GET = publicRoute<{ kind: string }>(async (request, { kind }) => {
  const { bytes, contentType, version } = await studioImage(kind);
  const isCurrent = new URL(request.url).searchParams.get("v") === version;
  return fileResponse(request, bytes, contentType, isCurrent ? FOREVER : REVALIDATE);
});
