import { periodSchema } from "@/lib/schemas/usage";
import { endpoint, type EndpointGroup } from "@/lib/server/api/endpoint";
import { PartnerUsage, Usage } from "@/lib/server/api/schemas/usage";
import { getPartnerUsage } from "@/lib/server/usage/get-partner-usage";
import { getUsage } from "@/lib/server/usage/get-usage";

export const USAGE: EndpointGroup = {
  name: "Usage",
  description: "Page views by people, in whole days of UTC. Known bots are left out.",
  endpoints: [
    endpoint({
      id: "getPartnerUsage",
      method: "GET",
      path: "/partners/{slug}/usage",
      summary: "Get a partner's page views",
      description: "By day, page, theme and mode, with what was published meanwhile.",
      access: "read",
      query: periodSchema,
      answer: PartnerUsage,
      run: ({ actor, params, query }) => getPartnerUsage(actor, params.slug, query),
    }),
    endpoint({
      id: "getUsage",
      method: "GET",
      path: "/usage",
      summary: "Get all page views",
      description: "By day, with the busiest partners and the presets that are in use.",
      access: "readAll",
      query: periodSchema,
      answer: Usage,
      run: ({ actor, query }) => getUsage(actor, query),
    }),
  ],
};
