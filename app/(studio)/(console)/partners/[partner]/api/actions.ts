"use server";

import { refresh } from "next/cache";
import { createApiKey } from "@/lib/server/api/create-api-key";
import { revokeApiKey } from "@/lib/server/api/revoke-api-key";
import { asUser } from "@/lib/server/web/action";
import { changeAsUser } from "@/lib/server/web/refreshing-action";
import type { ActionResult } from "@/lib/validation/action-result";
import type { NewKey } from "@/lib/validation/api";

export async function createPartnerKeyAction(
  slug: string,
  input: NewKey,
): Promise<ActionResult<{ key: string }>> {
  return asUser((actor) => createApiKey(actor, { ...input, partner: slug }).finally(refresh));
}

export async function revokePartnerKeyAction(slug: string, id: string): Promise<ActionResult> {
  return changeAsUser((actor) => revokeApiKey(actor, slug, id));
}
