import { z } from "zod";
import { deliveryQuerySchema } from "@/lib/schemas/email";
import { endpoint, type EndpointGroup } from "@/lib/server/api/endpoint";
import { listOf, moment } from "@/lib/server/api/schemas/common";
import { Email } from "@/lib/server/api/schemas/partners";
import { getMailStatus } from "@/lib/server/email/get-mail-status";
import { listOutbox } from "@/lib/server/email/list-outbox";
import { resendOutboxEmail, resendStrandedEmails } from "@/lib/server/email/resend-email";

const MailStatus = z.object({
  outage: z
    .object({ cause: z.string(), cure: z.string(), triedAt: moment })
    .nullable()
    .describe("A fault that stops all mail. Null again once the mail server takes one."),
  stranded: z.int().describe("Emails that ran out of tries in an outage, and can be sent again."),
});

export const OUTBOX: EndpointGroup = {
  name: "Outbox",
  description: "Every partner's email and the studio's own, and whether it is leaving.",
  endpoints: [
    endpoint({
      id: "listOutbox",
      method: "GET",
      path: "/outbox",
      summary: "List all emails",
      access: "readAll",
      query: deliveryQuerySchema,
      answer: listOf(Email),
      run: ({ actor, query }) => listOutbox(actor, query),
    }),
    endpoint({
      id: "getMailStatus",
      method: "GET",
      path: "/outbox/status",
      summary: "See whether email is leaving",
      description: "From the last tries. It does not contact the mail server.",
      access: "readAll",
      answer: MailStatus,
      run: ({ actor }) => getMailStatus(actor),
    }),
    endpoint({
      id: "resendStrandedEmails",
      method: "POST",
      path: "/outbox/resend",
      summary: "Send again what failed in an outage",
      description: "Queues the oldest 500. Repeat it until `queued` is 0.",
      access: "admin",
      status: 202,
      answer: z.object({ queued: z.int() }),
      run: ({ actor }) => resendStrandedEmails(actor),
    }),
    endpoint({
      id: "resendOutboxEmail",
      method: "POST",
      path: "/outbox/{id}/resend",
      summary: "Send any failed email again",
      access: "admin",
      status: 202,
      answer: Email,
      refusals: {
        409: "It has not failed, its text is gone, its link has expired, or its partner is suspended.",
      },
      run: ({ actor, params }) => resendOutboxEmail(actor, params.id),
    }),
  ],
};
