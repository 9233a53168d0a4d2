import { refresh } from "next/cache";
import type { UserActor } from "@/lib/server/auth/actor";
import { requireUser } from "@/lib/server/auth/current-user";
import type { ActionResult } from "@/lib/validation/action-result";
import { toAppError } from "./to-app-error";

/** The body of a server action that anyone may call. */
export async function attempt<T>(work: () => Promise<T>): Promise<ActionResult<T>> {
  try {
    return { value: await work() };
  } catch (error) {
    const { code, message, issues } = toAppError(error);
    return { refusal: { code, message, issues } };
  }
}

/** The body of a server action for someone signed in to the studio. */
export function asUser<T>(work: (actor: UserActor) => Promise<T>): Promise<ActionResult<T>> {
  return attempt(async () => work(await requireUser()));
}

/** `asUser` for a change that the current page shows: the answer brings that page afresh. */
export function changeAsUser<T>(work: (actor: UserActor) => Promise<T>): Promise<ActionResult<T>> {
  return asUser(async (actor) => {
    const result = await work(actor);
    refresh();
    return result;
  });
}
