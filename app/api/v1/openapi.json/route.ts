import { openApiDocument } from "@/lib/server/api/openapi/document";
import { fileResponse, REVALIDATE } from "@/lib/server/web/file-response";

export const dynamic = "force-dynamic";

export function GET(request: Request): Response {
  return fileResponse(request, JSON.stringify(openApiDocument()), "application/json", REVALIDATE);
}
