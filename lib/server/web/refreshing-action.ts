import { refresh } from "next/cache";
import type { UserActor } from "@/lib/server/auth/actor";
import type { ActionResult } from "@/lib/validation/action-result";
import { asUser } from "./action";

/** `asUser` for a change that the current page shows: the answer brings that page afresh. */
export function changeAsUser(work: (actor: UserActor) => Promise<unknown>): Promise<ActionResult> {
  return asUser(async (actor) => {
    await work(actor);
    refresh();
  });
}
