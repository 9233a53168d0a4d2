"use server";

import { signInWithPassword } from "@/lib/server/auth/studio-auth";
import { completeSetup } from "@/lib/server/users/setup";
import { attempt } from "@/lib/server/web/action";
import type { NewAccount } from "@/lib/validation/accounts";
import type { ActionResult } from "@/lib/validation/action-result";

export async function completeSetupAction(
  token: string,
  account: NewAccount,
): Promise<ActionResult> {
  return attempt(async () => {
    await completeSetup(token, account);
    await signInWithPassword(account);
  });
}
