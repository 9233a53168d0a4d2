"use server";

import type { Address, NewPassword } from "@/lib/schemas/accounts";
import { studioSession } from "@/lib/server/auth/session";
import { startSession } from "@/lib/server/auth/session-cookie";
import { completePasswordReset } from "@/lib/server/users/complete-password-reset";
import { requestPasswordReset } from "@/lib/server/users/request-password-reset";
import { attempt } from "@/lib/server/web/action";
import { callerAddress } from "@/lib/server/web/caller-address";
import type { ActionResult } from "@/lib/validation/action-result";

export async function requestResetAction(input: Address): Promise<ActionResult> {
  return attempt(async () => requestPasswordReset(input, await callerAddress()));
}

export async function completeResetAction(
  token: string,
  input: NewPassword,
): Promise<ActionResult> {
  return attempt(async () =>
    startSession(studioSession(), await completePasswordReset(token, input)),
  );
}
