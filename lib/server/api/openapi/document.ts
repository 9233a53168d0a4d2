import { GROUPS } from "@/lib/server/api/endpoints";
import { settings } from "@/lib/server/infra/settings";
import { shared } from "@/lib/server/infra/shared";
import { namedSchemas } from "./json-schemas";
import { operationOf } from "./operation";
import type { OpenApiDocument } from "./types";
import { webhookOperations } from "./webhooks";

function introduction(): string {
  const rate = settings().API_RATE_LIMIT.toLocaleString("en");
  return [
    "Send a key as `Authorization: Bearer <key>`. Admins and partners' owners make keys in the studio. A key reaches every partner or one, and can read or also write; another partner's data is “not found”.",
    "Lists answer `{items, nextCursor}`. Errors are RFC 9457 problem JSON, with a `code` for programs and the fields at fault in `errors`.",
    `A key may make ${rate} requests a minute, and gets 429 with \`Retry-After\` past that. A JSON body may have 1 MB.`,
  ].join("\n\n");
}

function generate(): OpenApiDocument {
  const paths: OpenApiDocument["paths"] = {};
  for (const { name, endpoints } of GROUPS) {
    for (const endpoint of endpoints) {
      (paths[endpoint.path] ??= {})[endpoint.method.toLowerCase()] = operationOf(endpoint, name);
    }
  }
  const key = {
    type: "http",
    scheme: "bearer",
    description:
      "`read` is any key, `readAll` any that reaches every partner, `write` one that can write, and `admin` one that can write to every partner.",
  };
  return {
    openapi: "3.1.0",
    info: { title: "Tincture API", version: "1", description: introduction() },
    servers: [{ url: `${settings().APP_URL.origin}/api/v1` }],
    tags: GROUPS.map(({ name, description }) => ({ name, description })),
    paths,
    webhooks: webhookOperations(),
    components: { schemas: namedSchemas(), securitySchemes: { key } },
  };
}

/** `studioName` goes in the title, since partners' people read the reference too. */
export function openApiDocument(studioName?: string): OpenApiDocument {
  const document = shared("openApiDocument", generate);
  return studioName
    ? { ...document, info: { ...document.info, title: `${studioName} API` } }
    : document;
}
