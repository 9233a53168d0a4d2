import { domainChangesSchema, newDomainSchema } from "@/lib/schemas/domains";
import { endpoint, type EndpointGroup } from "@/lib/server/api/endpoint";
import { listOf } from "@/lib/server/api/schemas/common";
import { Domain } from "@/lib/server/api/schemas/partners";
import { addDomain } from "@/lib/server/domains/add-domain";
import { checkDomain } from "@/lib/server/domains/check-domain";
import { getDomain, listDomains } from "@/lib/server/domains/list-domains";
import { removeDomain } from "@/lib/server/domains/remove-domain";
import { updateDomain } from "@/lib/server/domains/update-domain";
import { paginateByName } from "@/lib/server/infra/paginate";
import { apiListQuery } from "@/lib/validation/listing";

export const DOMAINS: EndpointGroup = {
  name: "Domains",
  description: "A partner's own domain is served once DNS proves that it owns it.",
  endpoints: [
    endpoint({
      id: "listDomains",
      method: "GET",
      path: "/partners/{slug}/domains",
      summary: "List domains",
      access: "read",
      query: apiListQuery(/^[a-z\d.-]+$/),
      answer: listOf(Domain),
      run: async ({ actor, params, query }) =>
        paginateByName(await listDomains(actor, params.slug), query, ({ hostname }) => hostname),
    }),
    endpoint({
      id: "addDomain",
      method: "POST",
      path: "/partners/{slug}/domains",
      summary: "Add a domain",
      description: "Answers with the DNS records to add, which are then checked in the background.",
      access: "write",
      body: newDomainSchema,
      status: 201,
      answer: Domain,
      refusals: { 409: "The partner already has it, or has as many domains as it may." },
      run: ({ actor, params, body }) => addDomain(actor, params.slug, body),
    }),
    endpoint({
      id: "getDomain",
      method: "GET",
      path: "/partners/{slug}/domains/{hostname}",
      summary: "Get a domain",
      access: "read",
      answer: Domain,
      run: ({ actor, params }) => getDomain(actor, params.slug, params.hostname),
    }),
    endpoint({
      id: "checkDomain",
      method: "POST",
      path: "/partners/{slug}/domains/{hostname}/check",
      summary: "Check a domain's DNS now",
      access: "write",
      answer: Domain,
      run: ({ actor, params }) => checkDomain(actor, params.slug, params.hostname),
    }),
    endpoint({
      id: "updateDomain",
      method: "PATCH",
      path: "/partners/{slug}/domains/{hostname}",
      summary: "Assign a theme, or make it primary",
      description:
        "`theme` names one of the partner's themes. With null, the domain leads to the primary one.",
      access: "write",
      body: domainChangesSchema,
      answer: Domain,
      refusals: { 409: "Only a verified domain can be primary." },
      run: ({ actor, params, body }) => updateDomain(actor, params.slug, params.hostname, body),
    }),
    endpoint({
      id: "removeDomain",
      method: "DELETE",
      path: "/partners/{slug}/domains/{hostname}",
      summary: "Remove a domain",
      access: "write",
      run: ({ actor, params }) => removeDomain(actor, params.slug, params.hostname),
    }),
  ],
};
