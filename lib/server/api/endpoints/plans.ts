import { LABEL } from "@/lib/routing/slug";
import { assignmentSchema, newPlanSchema, planChangeSchema } from "@/lib/schemas/plans";
import { endpoint, type EndpointGroup } from "@/lib/server/api/endpoint";
import { listOf } from "@/lib/server/api/schemas/common";
import { Partner } from "@/lib/server/api/schemas/partners";
import { PartnerPlan, Plan } from "@/lib/server/api/schemas/plans";
import { paginateByName } from "@/lib/server/infra/paginate";
import { assignPlan } from "@/lib/server/partners/assign-plan";
import { getPartnerPlan } from "@/lib/server/partners/get-partner-plan";
import { createPlan } from "@/lib/server/plans/create-plan";
import { deletePlan } from "@/lib/server/plans/delete-plan";
import { getPlan, listPlans } from "@/lib/server/plans/find-plans";
import { updatePlan } from "@/lib/server/plans/update-plan";
import { apiListQuery } from "@/lib/validation/listing";

export const PLANS: EndpointGroup = {
  name: "Plans",
  description:
    "A plan limits what its partners may add. It takes away nothing that they have, and with no plan all is allowed.",
  endpoints: [
    endpoint({
      id: "listPlans",
      method: "GET",
      path: "/plans",
      summary: "List plans",
      access: "readAll",
      query: apiListQuery(LABEL),
      answer: listOf(Plan),
      run: async ({ actor, query }) =>
        paginateByName(await listPlans(actor), query, ({ slug }) => slug),
    }),
    endpoint({
      id: "createPlan",
      method: "POST",
      path: "/plans",
      summary: "Create a plan",
      description: "It allows whatever the body does not limit.",
      access: "admin",
      body: newPlanSchema,
      status: 201,
      answer: Plan,
      refusals: { 409: "The slug is taken, or there are as many plans as there may be." },
      run: ({ actor, body }) => createPlan(actor, body),
    }),
    endpoint({
      id: "getPlan",
      method: "GET",
      path: "/plans/{plan}",
      summary: "Get a plan",
      access: "readAll",
      answer: Plan,
      run: ({ actor, params }) => getPlan(actor, params.plan),
    }),
    endpoint({
      id: "updatePlan",
      method: "PATCH",
      path: "/plans/{plan}",
      summary: "Change a plan",
      description: "It applies to its partners at once. A field that is left out stays as it is.",
      access: "admin",
      body: planChangeSchema,
      answer: Plan,
      run: ({ actor, params, body }) => updatePlan(actor, params.plan, body),
    }),
    endpoint({
      id: "deletePlan",
      method: "DELETE",
      path: "/plans/{plan}",
      summary: "Delete a plan",
      access: "admin",
      refusals: { 409: "Partners are on it." },
      run: ({ actor, params }) => deletePlan(actor, params.plan),
    }),
    endpoint({
      id: "getPartnerPlan",
      method: "GET",
      path: "/partners/{slug}/plan",
      summary: "Get a partner's plan, and how much of it is used",
      access: "read",
      answer: PartnerPlan,
      run: ({ actor, params }) => getPartnerPlan(actor, params.slug),
    }),
    endpoint({
      id: "assignPlan",
      method: "PUT",
      path: "/partners/{slug}/plan",
      summary: "Put a partner on a plan",
      description: "A downgrade deletes nothing and changes no portal.",
      access: "admin",
      body: assignmentSchema,
      answer: Partner,
      run: ({ actor, params, body }) => assignPlan(actor, params.slug, body),
    }),
  ],
};
