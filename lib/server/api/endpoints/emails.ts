import { z } from "zod";
import { idempotencyKey } from "@/lib/schemas/api";
import { deliveryQuerySchema, emailContentSchema, newEmailSchema } from "@/lib/schemas/email";
import { endpoint, type EndpointGroup } from "@/lib/server/api/endpoint";
import { listOf } from "@/lib/server/api/schemas/common";
import { Email, RenderedEmail } from "@/lib/server/api/schemas/partners";
import { getDelivery } from "@/lib/server/email/get-delivery";
import { listDeliveries } from "@/lib/server/email/list-deliveries";
import { renderEmail } from "@/lib/server/email/render-email";
import { resendEmail } from "@/lib/server/email/resend-email";
import { sendEmail, sendEmailOnce } from "@/lib/server/email/send-email";
import { parseInput } from "@/lib/validation/errors";

const keyHeader = z.object({ "Idempotency-Key": idempotencyKey });

export const EMAILS: EndpointGroup = {
  name: "Emails",
  description: "Messages in a partner's published look, sent from here or by your own mailer.",
  endpoints: [
    endpoint({
      id: "sendEmail",
      method: "POST",
      path: "/partners/{slug}/emails",
      summary: "Send an email",
      description: "Queues it. Get it by its `id` to see whether it has left.",
      access: "write",
      headers: ["Idempotency-Key"],
      body: newEmailSchema,
      status: 202,
      answer: Email,
      answerHeaders: ["Idempotent-Replayed"],
      refusals: {
        409: "The partner is suspended.",
        422: "A value is invalid, or the `Idempotency-Key` was used with another body.",
        429: "The key's rate, or the partner's hourly allowance of email, is used up.",
      },
      async run({ actor, params, body, header, setHeader }) {
        const key = header("Idempotency-Key");
        if (key === undefined) return sendEmail(actor, params.slug, body);
        parseInput(keyHeader, { "Idempotency-Key": key });
        const { result, isReplay } = await sendEmailOnce(actor, params.slug, body, key);
        if (isReplay) setHeader("Idempotent-Replayed", "true");
        return Email.parse(result);
      },
    }),
    endpoint({
      id: "renderEmail",
      method: "POST",
      path: "/partners/{slug}/emails/render",
      summary: "Render an email",
      description: "HTML and plain text for your own mailer. Nothing is sent or stored.",
      access: "read",
      body: emailContentSchema,
      answer: RenderedEmail,
      run: ({ actor, params, body }) => renderEmail(actor, params.slug, body),
    }),
    endpoint({
      id: "listEmails",
      method: "GET",
      path: "/partners/{slug}/emails",
      summary: "List emails",
      description: "The delivery log, newest first. It holds no message's text or links.",
      access: "read",
      query: deliveryQuerySchema,
      answer: listOf(Email),
      run: ({ actor, params, query }) => listDeliveries(actor, params.slug, query),
    }),
    endpoint({
      id: "getEmail",
      method: "GET",
      path: "/partners/{slug}/emails/{id}",
      summary: "Get an email's delivery",
      access: "read",
      answer: Email,
      run: ({ actor, params }) => getDelivery(actor, params.slug, params.id),
    }),
    endpoint({
      id: "resendEmail",
      method: "POST",
      path: "/partners/{slug}/emails/{id}/resend",
      summary: "Send a failed email again",
      access: "write",
      status: 202,
      answer: Email,
      refusals: {
        409: "It has not failed, its text is gone, its link has expired, or the partner is suspended.",
      },
      run: ({ actor, params }) => resendEmail(actor, params.slug, params.id),
    }),
  ],
};
