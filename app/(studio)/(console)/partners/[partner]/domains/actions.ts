"use server";

import { refresh } from "next/cache";
import type { UserActor } from "@/lib/server/auth/actor";
import { addDomain } from "@/lib/server/domains/add-domain";
import { checkDomain } from "@/lib/server/domains/check-domain";
import { removeDomain } from "@/lib/server/domains/remove-domain";
import { updateDomain } from "@/lib/server/domains/update-domain";
import { asUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";
import type { DomainChanges, NewDomain } from "@/lib/validation/domains";

/** A change to one domain can alter others, so the whole list is rendered again. */
function change(work: (actor: UserActor) => Promise<unknown>): Promise<ActionResult> {
  return asUser(async (actor) => {
    await work(actor);
    refresh();
  });
}

export async function addDomainAction(slug: string, input: NewDomain): Promise<ActionResult> {
  return change((actor) => addDomain(actor, slug, input));
}

export async function checkDomainAction(slug: string, hostname: string): Promise<ActionResult> {
  return change((actor) => checkDomain(actor, slug, hostname));
}

export async function updateDomainAction(
  slug: string,
  hostname: string,
  changes: DomainChanges,
): Promise<ActionResult> {
  return change((actor) => updateDomain(actor, slug, hostname, changes));
}

export async function removeDomainAction(slug: string, hostname: string): Promise<ActionResult> {
  return change((actor) => removeDomain(actor, slug, hostname));
}
