"use server";

import type { SetupValues } from "@/components/studio/setup-form";
import { studioSession } from "@/lib/server/auth/session";
import { startSession } from "@/lib/server/auth/session-cookie";
import { addDemoPartners } from "@/lib/server/demo/add-demo-partners";
import { completeSetup } from "@/lib/server/users/setup";
import { attempt } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";

export async function completeSetupAction(
  token: string,
  { withDemo, studioName, ...account }: SetupValues,
): Promise<ActionResult> {
  return attempt(async () => {
    await startSession(studioSession(), await completeSetup(token, account, studioName));
    if (withDemo) await addDemoPartners({ kind: "operator", label: "First set-up" });
  });
}
