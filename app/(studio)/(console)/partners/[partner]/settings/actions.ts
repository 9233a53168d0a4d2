"use server";

import {
  type Deletion,
  deletionSchema,
  type ExternalId,
  type PartnerName,
} from "@/lib/schemas/partners";
import type { Assignment } from "@/lib/schemas/plans";
import { assignPlan } from "@/lib/server/partners/assign-plan";
import { deletePartner } from "@/lib/server/partners/delete-partner";
import { renamePartner } from "@/lib/server/partners/rename-partner";
import { setExternalId } from "@/lib/server/partners/set-external-id";
import { setSuspended } from "@/lib/server/partners/suspend-partner";
import { asUser, changeAsUser } from "@/lib/server/web/action";
import type { ActionResult } from "@/lib/validation/action-result";
import { parseInput } from "@/lib/validation/errors";

export async function renamePartnerAction(slug: string, input: PartnerName): Promise<ActionResult> {
  return changeAsUser((actor) => renamePartner(actor, slug, input));
}

export async function setExternalIdAction(slug: string, input: ExternalId): Promise<ActionResult> {
  return changeAsUser((actor) => setExternalId(actor, slug, input));
}

export async function assignPlanAction(slug: string, input: Assignment): Promise<ActionResult> {
  return changeAsUser((actor) => assignPlan(actor, slug, input));
}

export async function setSuspendedAction(slug: string, suspended: boolean): Promise<ActionResult> {
  return changeAsUser((actor) => setSuspended(actor, slug, suspended));
}

export async function deletePartnerAction(slug: string, input: Deletion): Promise<ActionResult> {
  return asUser((actor) => {
    parseInput(deletionSchema(slug), input);
    return deletePartner(actor, slug);
  });
}
