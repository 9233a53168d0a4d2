import { problemResponse } from "@/lib/server/web/problem";
import { AppError } from "@/lib/validation/errors";

function unknown(): Response {
  return problemResponse(new AppError("not_found", "There is no such route."));
}

export { unknown as DELETE, unknown as GET, unknown as PATCH, unknown as POST, unknown as PUT };
