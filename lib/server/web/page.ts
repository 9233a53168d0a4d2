import { notFound } from "next/navigation";
import type { UserActor } from "@/lib/server/auth/actor";
import { userOrSignIn } from "@/lib/server/auth/current-user";
import { isAppError } from "@/lib/validation/errors";

/** Loads a studio page's data as the signed-in user. What is not theirs to see is not found. */
export async function loadAsUser<T>(load: (actor: UserActor) => Promise<T>): Promise<T> {
  const actor = await userOrSignIn();
  try {
    return await load(actor);
  } catch (error) {
    if (isAppError(error) && ["not_found", "forbidden"].includes(error.code)) notFound();
    throw error;
  }
}
