"use server";

import type { SetupValues } from "@/components/studio/setup-form";
import { checkCredentials } from "@/lib/server/auth/check-credentials";
import { studioSession } from "@/lib/server/auth/session";
import { startSession } from "@/lib/server/auth/session-cookie";
import { addDemoPartners } from "@/lib/server/demo/add-demo-partners";
import { completeSetup } from "@/lib/server/users/setup";
import { attempt } from "@/lib/server/web/action";
import { callerAddress } from "@/lib/server/web/caller-address";
import type { ActionResult } from "@/lib/validation/action-result";

export async function completeSetupAction(
  token: string,
  { withDemo, studioName, ...account }: SetupValues,
): Promise<ActionResult> {
  return attempt(async () => {
    await completeSetup(token, account, studioName);
    await startSession(studioSession(), await checkCredentials(account, await callerAddress()));
    if (withDemo) await addDemoPartners({ kind: "operator", label: "First set-up" });
  });
}
