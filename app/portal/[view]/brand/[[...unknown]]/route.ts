import { plainAnswer } from "@/lib/server/web/plain-answers";

export const dynamic = "force-dynamic";

export function GET(): Response {
  return plainAnswer(404);
}
