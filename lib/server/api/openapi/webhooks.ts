import { z } from "zod";
import { WEBHOOK_EVENT_TYPES, WEBHOOK_EVENTS, type WebhookEventType } from "@/lib/schemas/webhooks";
import { Partner } from "@/lib/server/api/schemas/partners";
import { Member } from "@/lib/server/api/schemas/people";
import { jsonContent } from "./operation";
import type { OpenApiDocument, Operation, Parameter } from "./types";

const HEADERS = Object.entries({
  "webhook-id": "The same on every retry, so that a repeat can be dropped.",
  "webhook-timestamp": "When this try was made, in seconds since 1970.",
  "webhook-signature": "`v1,` and the HMAC-SHA256 of `id.timestamp.body`, in base64.",
}).map(([name, description]): Parameter => ({
  name,
  in: "header",
  required: true,
  description,
  schema: { type: "string" },
}));

export function webhookOperations(): OpenApiDocument["webhooks"] {
  const entries = WEBHOOK_EVENT_TYPES.map((type) => {
    const post: Operation = {
      operationId: type,
      summary: WEBHOOK_EVENTS[type],
      tags: [],
      parameters: HEADERS,
      requestBody: { required: true, content: jsonContent(eventSchema(type)) },
      responses: {
        "2XX": { description: "Delivered. Anything else is retried." },
        410: { description: "Turns the webhook off." },
      },
    };
    return [type, { post }];
  });
  return Object.fromEntries(entries);
}

const hostname = z.string().describe("The domain, in punycode.");
const plan = z.string().nullable().describe("A plan's slug, or null for none.");

function factsOf(type: WebhookEventType): z.ZodRawShape {
  if (type === "theme.published") return { theme: z.string(), version: z.int() };
  if (type === "domain.themed") return { hostname, theme: z.string().nullable() };
  if (type === "partner.external_id_changed") return { previousExternalId: z.string().nullable() };
  if (type === "partner.plan_changed") return { plan, previousPlan: plan };
  if (type.startsWith("member.")) return { member: Member.pick({ id: true, email: true }) };
  return type.startsWith("domain.") ? { hostname } : {};
}

/** The body that a receiver gets. */
export function eventSchema(type: WebhookEventType): z.ZodObject {
  return z.object({
    type: z.literal(type),
    timestamp: z.iso.datetime().describe("When it happened."),
    data: z.object({
      partner: Partner.pick({ slug: true, name: true, externalId: true }),
      actor: z.string().describe("Who did it, as the activity log names them."),
      ...factsOf(type),
    }),
  });
}
