"use server";

import { signInWithPassword } from "@/lib/server/auth/studio-auth";
import { attempt } from "@/lib/server/web/action";
import type { SignIn } from "@/lib/validation/accounts";
import type { ActionResult } from "@/lib/validation/action-result";

export async function signInAction(values: SignIn): Promise<ActionResult> {
  return attempt(() => signInWithPassword(values));
}
