import { z } from "zod";
import { endpoint, type EndpointGroup } from "@/lib/server/api/endpoint";
import { listOf } from "@/lib/server/api/schemas/common";
import { AuditEntry } from "@/lib/server/api/schemas/people";
import { listActivity } from "@/lib/server/audit/list-activity";
import { apiListQuery, SEARCH_LIMIT } from "@/lib/validation/listing";
import { line } from "@/lib/validation/text";

const logQuery = apiListQuery(z.regexes.uuid()).extend({
  search: line(SEARCH_LIMIT)
    .optional()
    .describe("Part of an action, a summary, or an actor's name or address."),
});

export const AUDIT_LOG: EndpointGroup = {
  name: "Audit log",
  description: "Who changed what, newest first.",
  endpoints: [
    endpoint({
      id: "listPartnerAuditLog",
      method: "GET",
      path: "/partners/{slug}/audit-log",
      summary: "List a partner's changes",
      access: "read",
      query: logQuery,
      answer: listOf(AuditEntry),
      run: ({ actor, params, query }) => listActivity(actor, params.slug, query),
    }),
    endpoint({
      id: "listAuditLog",
      method: "GET",
      path: "/audit-log",
      summary: "List all changes",
      description: "Those of the studio itself, and of deleted partners, too.",
      access: "readAll",
      query: logQuery,
      answer: listOf(AuditEntry),
      run: ({ actor, query }) => listActivity(actor, null, query),
    }),
  ],
};
