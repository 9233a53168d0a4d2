import { z } from "zod";
import { LABEL } from "@/lib/routing/slug";
import { EXTERNAL_ID_LIMIT, newPartnerSchema, partnerChangesSchema } from "@/lib/schemas/partners";
import { endpoint, type EndpointGroup } from "@/lib/server/api/endpoint";
import { listOf } from "@/lib/server/api/schemas/common";
import { Checklist, ListedPartner, Partner } from "@/lib/server/api/schemas/partners";
import { requirePartner } from "@/lib/server/auth/access";
import { ARCHIVE_TYPE, downloadPartner } from "@/lib/server/backup/partner/download";
import { getChecklist, hideChecklist } from "@/lib/server/partners/checklist";
import { createPartner } from "@/lib/server/partners/create-partner";
import { deletePartner } from "@/lib/server/partners/delete-partner";
import { describePartner } from "@/lib/server/partners/describe-partner";
import { listPartners } from "@/lib/server/partners/list-partners";
import { renamePartner } from "@/lib/server/partners/rename-partner";
import { setExternalId } from "@/lib/server/partners/set-external-id";
import { setSuspended } from "@/lib/server/partners/suspend-partner";
import { apiListQuery, SEARCH_LIMIT } from "@/lib/validation/listing";
import { line } from "@/lib/validation/text";

export const PARTNERS: EndpointGroup = {
  name: "Partners",
  description: "A partner is a reseller or customer with a portal and a brand of its own.",
  endpoints: [
    endpoint({
      id: "listPartners",
      method: "GET",
      path: "/partners",
      summary: "List partners",
      description: "In order of slug. A partner's key sees only that partner.",
      access: "read",
      query: apiListQuery(LABEL).extend({
        search: line(SEARCH_LIMIT).optional().describe("Part of a name, a slug or a domain."),
        externalId: line(EXTERNAL_ID_LIMIT)
          .min(1, "Enter an external ID.")
          .optional()
          .describe("Only the partner with exactly this id."),
        plan: line(63)
          .min(1, "Give a plan's slug.")
          .optional()
          .describe("Only those on this plan."),
        status: z.enum(["live", "suspended"], "Choose live or suspended.").optional(),
      }),
      answer: listOf(ListedPartner),
      async run({ actor, query }) {
        const { items, nextCursor } = await listPartners(actor, query);
        return { items: items.map(({ colors, hasMark, ...partner }) => partner), nextCursor };
      },
    }),
    endpoint({
      id: "createPartner",
      method: "POST",
      path: "/partners",
      summary: "Create a partner",
      description:
        "Its portal is live at once, on the default look under its own name. The slug is one DNS label and never changes.",
      access: "admin",
      body: newPartnerSchema,
      status: 201,
      answer: Partner,
      refusals: { 409: "The slug or the `externalId` is taken." },
      run: ({ actor, body }) => createPartner(actor, body),
    }),
    endpoint({
      id: "getPartner",
      method: "GET",
      path: "/partners/{slug}",
      summary: "Get a partner",
      access: "read",
      answer: Partner,
      run: ({ actor, params }) =>
        requirePartner(actor, params.slug, "viewer").then(describePartner),
    }),
    endpoint({
      id: "renamePartner",
      method: "PATCH",
      path: "/partners/{slug}",
      summary: "Change a partner's name or external id",
      description:
        "The name that visitors see is a theme's `brand.name`, and stays. Only a key for every partner sets `externalId`; null removes it.",
      access: "write",
      body: partnerChangesSchema,
      answer: Partner,
      refusals: { 409: "The `externalId` is taken." },
      async run({ actor, params: { slug }, body }) {
        if (body.externalId === undefined) return renamePartner(actor, slug, body);
        // First, as only this one can still be refused.
        const partner = await setExternalId(actor, slug, body);
        return body.name === undefined ? partner : renamePartner(actor, slug, body);
      },
    }),
    endpoint({
      id: "getChecklist",
      method: "GET",
      path: "/partners/{slug}/checklist",
      summary: "Get a new partner's checklist",
      access: "read",
      answer: Checklist,
      run: async ({ actor, params }) => ({ steps: await getChecklist(actor, params.slug) }),
    }),
    endpoint({
      id: "hideChecklist",
      method: "DELETE",
      path: "/partners/{slug}/checklist",
      summary: "Hide the checklist",
      description: "For the partner's whole team, and for good.",
      access: "write",
      run: ({ actor, params }) => hideChecklist(actor, params.slug),
    }),
    endpoint({
      id: "suspendPartner",
      method: "POST",
      path: "/partners/{slug}/suspend",
      summary: "Suspend a partner",
      description: "Its portal and brand files answer 404, and its team and keys can only read.",
      access: "admin",
      answer: Partner,
      run: ({ actor, params }) => setSuspended(actor, params.slug, true),
    }),
    endpoint({
      id: "resumePartner",
      method: "POST",
      path: "/partners/{slug}/resume",
      summary: "Resume a partner",
      access: "admin",
      answer: Partner,
      run: ({ actor, params }) => setSuspended(actor, params.slug, false),
    }),
    endpoint({
      id: "exportPartner",
      method: "GET",
      path: "/partners/{slug}/export",
      summary: "Export a partner",
      description:
        "Its themes, history, content, files, members, team and audit log, as the archive that the command `partner import` reads. It holds no secret. A partner's own keys and owners get ten an hour.",
      access: "write",
      answer: { contentTypes: [ARCHIVE_TYPE] },
      run: ({ actor, params }) => downloadPartner(actor, params.slug),
    }),
    endpoint({
      id: "deletePartner",
      method: "DELETE",
      path: "/partners/{slug}",
      summary: "Delete a partner",
      description:
        "Its themes, files, domains, members and keys go with it. This cannot be undone.",
      access: "admin",
      run: ({ actor, params }) => deletePartner(actor, params.slug),
    }),
  ],
};
