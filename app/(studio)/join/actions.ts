"use server";

import type { Join } from "@/lib/schemas/accounts";
import { studioSession } from "@/lib/server/auth/session";
import { startSession } from "@/lib/server/auth/session-cookie";
import { acceptInvitation, joinByInvitation } from "@/lib/server/users/accept-invitation";
import { attempt, changeAsUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";

export async function joinAction(token: string, input: Join): Promise<ActionResult> {
  return attempt(async () => startSession(studioSession(), await joinByInvitation(token, input)));
}

export async function acceptInvitationAction(token: string): Promise<ActionResult> {
  return changeAsUser((actor) => acceptInvitation(actor, token));
}
