import { openApiDocument } from "@/lib/server/api/openapi/document";
import { getStudio } from "@/lib/server/studio/get-studio";
import { fileResponse, REVALIDATE } from "@/lib/server/web/file-response";

export const dynamic = "force-dynamic";

export async function GET(request: Request): Promise<Response> {
  const document = openApiDocument((await getStudio()).name);
  return fileResponse(request, JSON.stringify(document), "application/json", REVALIDATE);
}
