"use server";

import type { DomainChanges, NewDomain } from "@/lib/schemas/domains";
import { addDomain } from "@/lib/server/domains/add-domain";
import { checkDomain } from "@/lib/server/domains/check-domain";
import { removeDomain } from "@/lib/server/domains/remove-domain";
import { updateDomain } from "@/lib/server/domains/update-domain";
import { changeAsUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";

export async function addDomainAction(slug: string, input: NewDomain): Promise<ActionResult> {
  return changeAsUser((actor) => addDomain(actor, slug, input));
}

export async function checkDomainAction(slug: string, hostname: string): Promise<ActionResult> {
  return changeAsUser((actor) => checkDomain(actor, slug, hostname));
}

export async function updateDomainAction(
  slug: string,
  hostname: string,
  changes: DomainChanges,
): Promise<ActionResult> {
  return changeAsUser((actor) => updateDomain(actor, slug, hostname, changes));
}

export async function removeDomainAction(slug: string, hostname: string): Promise<ActionResult> {
  return changeAsUser((actor) => removeDomain(actor, slug, hostname));
}
