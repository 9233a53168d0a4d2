"use server";

import type { SetupValues } from "@/components/studio/setup-form";
import { signInWithPassword } from "@/lib/server/auth/studio-auth";
import { addDemoPartners } from "@/lib/server/demo/add-demo-partners";
import { completeSetup } from "@/lib/server/users/setup";
import { attempt } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";

export async function completeSetupAction(
  token: string,
  { withDemo, ...account }: SetupValues,
): Promise<ActionResult> {
  return attempt(async () => {
    await completeSetup(token, account);
    await signInWithPassword(account);
    if (withDemo) await addDemoPartners({ kind: "operator", label: "First set-up" });
  });
}
