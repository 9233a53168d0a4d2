"use server";

import type { SignIn } from "@/lib/schemas/accounts";
import { checkCredentials } from "@/lib/server/auth/check-credentials";
import { studioSession } from "@/lib/server/auth/session";
import { startSession } from "@/lib/server/auth/session-cookie";
import { attempt } from "@/lib/server/web/action";
import { callerAddress } from "@/lib/server/web/caller-address";
import type { ActionResult } from "@/lib/validation/action-result";

export async function signInAction(values: SignIn): Promise<ActionResult> {
  return attempt(async () =>
    startSession(studioSession(), await checkCredentials(values, await callerAddress())),
  );
}
