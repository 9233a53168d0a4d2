"use server";

import type { NewKey } from "@/lib/schemas/api";
import { createApiKey } from "@/lib/server/keys/create-api-key";
import { revokeApiKey } from "@/lib/server/keys/revoke-api-key";
import { changeAsUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";

export async function createPartnerKeyAction(
  slug: string,
  input: NewKey,
): Promise<ActionResult<{ key: string }>> {
  return changeAsUser((actor) => createApiKey(actor, { ...input, partner: slug }));
}

export async function revokePartnerKeyAction(slug: string, id: string): Promise<ActionResult> {
  return changeAsUser((actor) => revokeApiKey(actor, slug, id));
}
