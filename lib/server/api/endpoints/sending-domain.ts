import { sendingAddressSchema } from "@/lib/schemas/email";
import { endpoint, type EndpointGroup } from "@/lib/server/api/endpoint";
import { SendingDomain } from "@/lib/server/api/schemas/partners";
import { checkSendingDomain } from "@/lib/server/email/sending-domain/check-sending-domain";
import { getSendingDomain } from "@/lib/server/email/sending-domain/get-sending-domain";
import { removeSendingDomain } from "@/lib/server/email/sending-domain/remove-sending-domain";
import { setSendingDomain } from "@/lib/server/email/sending-domain/set-sending-domain";
import { AppError } from "@/lib/validation/errors";

export const SENDING_DOMAIN: EndpointGroup = {
  name: "Sending domain",
  description: "A partner's mail comes from its own address once DNS holds the records for it.",
  endpoints: [
    endpoint({
      id: "getSendingDomain",
      method: "GET",
      path: "/partners/{slug}/sending-domain",
      summary: "Get the sending domain",
      access: "read",
      answer: SendingDomain,
      async run({ actor, params }) {
        const domain = await getSendingDomain(actor, params.slug);
        if (!domain) throw new AppError("not_found", "There is no sending domain.");
        return domain;
      },
    }),
    endpoint({
      id: "setSendingDomain",
      method: "PUT",
      path: "/partners/{slug}/sending-domain",
      summary: "Set the sender's address",
      description:
        "Answers with the DNS records to add, which are then checked in the background. Another address in the same domain keeps them.",
      access: "write",
      body: sendingAddressSchema,
      answer: SendingDomain,
      run: ({ actor, params, body }) => setSendingDomain(actor, params.slug, body),
    }),
    endpoint({
      id: "checkSendingDomain",
      method: "POST",
      path: "/partners/{slug}/sending-domain/check",
      summary: "Check its DNS now",
      access: "write",
      answer: SendingDomain,
      refusals: { 503: "DNS or the database did not answer." },
      run: ({ actor, params }) => checkSendingDomain(actor, params.slug),
    }),
    endpoint({
      id: "removeSendingDomain",
      method: "DELETE",
      path: "/partners/{slug}/sending-domain",
      summary: "Remove the sending domain",
      description: "Mail comes from the operator's address again.",
      access: "write",
      run: ({ actor, params }) => removeSendingDomain(actor, params.slug),
    }),
  ],
};
