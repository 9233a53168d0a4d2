import { eventSchema } from "@/lib/server/webhooks/event";
import { WEBHOOK_EVENT_TYPES, WEBHOOK_EVENTS } from "@/lib/validation/webhooks";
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
