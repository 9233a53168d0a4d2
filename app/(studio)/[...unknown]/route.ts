import { plainAnswer } from "@/lib/server/web/plain-answers";

/** In nobody's brand, because a skipped path leads here from partners' hosts too. */
export function GET(): Response {
  return plainAnswer(404);
}
