import { z } from "zod";
import { webLink } from "@/lib/validation/links";

/** Each but `member.joined` is also the action of an entry in the audit log. */
export const WEBHOOK_EVENTS = {
  "theme.published": "A version went live",
  "partner.created": "A partner was created",
  "partner.renamed": "A partner was renamed",
  "partner.external_id_changed": "A partner's external ID was changed",
  "partner.plan_changed": "A partner's plan was changed",
  "partner.suspended": "A partner was suspended",
  "partner.resumed": "A partner was resumed",
  "partner.deleted": "A partner was deleted",
  "domain.added": "A domain was added",
  "domain.verified": "A domain was verified",
  "domain.unverified": "A domain lost its verification",
  "domain.promoted": "A domain became primary",
  "domain.themed": "A domain's theme was changed",
  "domain.removed": "A domain was removed",
  "member.invited": "A member was invited",
  "member.joined": "A member signed in for the first time",
  "member.removed": "A member was removed",
} as const;

export type WebhookEventType = keyof typeof WEBHOOK_EVENTS;

export const WEBHOOK_EVENT_TYPES = Object.keys(WEBHOOK_EVENTS) as WebhookEventType[];

export const webhookSchema = z.strictObject({
  url: webLink.min(1, "Enter a web address, such as https://example.com/hooks."),
  events: z
    .array(z.enum(WEBHOOK_EVENT_TYPES, "There is no such event."), "Choose at least one event.")
    .min(1, "Choose at least one event.")
    .max(WEBHOOK_EVENT_TYPES.length, "Name each event once."),
});

export type WebhookSettings = z.input<typeof webhookSchema>;
