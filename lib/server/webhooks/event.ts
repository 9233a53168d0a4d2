import { z } from "zod";
import type { WebhookEventType } from "@/lib/validation/webhooks";

const hostname = z.string().describe("The domain, in punycode.");

function factsOf(type: WebhookEventType): z.ZodRawShape {
  if (type === "theme.published") return { theme: z.string(), version: z.int() };
  if (type === "domain.themed") return { hostname, theme: z.string().nullable() };
  return type.startsWith("domain.") ? { hostname } : {};
}

/** The body that a receiver gets. */
export function eventSchema(type: WebhookEventType): z.ZodObject {
  return z.object({
    type: z.literal(type),
    timestamp: z.iso.datetime().describe("When it happened."),
    data: z.object({
      partner: z.object({ slug: z.string(), name: z.string() }),
      actor: z.string().describe("Who did it, as the activity log names them."),
      ...factsOf(type),
    }),
  });
}
