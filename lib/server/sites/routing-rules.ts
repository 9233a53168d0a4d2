import type { RoutingRules } from "@/lib/routing/locate";
import { settings } from "@/lib/server/infra/settings";

export function routingRules(): RoutingRules {
  const values = settings();
  return {
    studio: values.APP_URL.hostname.replace(/\.$/, ""),
    partnerDomain: values.PARTNER_DOMAIN,
    pathPrefix: values.PARTNER_PATH_PREFIX,
    header: values.PARTNER_HEADER,
    queryParam: values.PARTNER_QUERY_PARAM,
    skipPaths: values.SKIP_PATHS,
  };
}
