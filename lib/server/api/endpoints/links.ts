import { z } from "zod";
import { memberLinkSchema, studioLinkSchema } from "@/lib/schemas/links";
import { endpoint, type EndpointGroup } from "@/lib/server/api/endpoint";
import { moment } from "@/lib/server/api/schemas/common";
import { createMemberLink } from "@/lib/server/members/create-member-link";
import { createStudioLink } from "@/lib/server/users/create-studio-link";

const OneTimeLink = z.object({
  url: z.string().describe("Opening it signs the browser in, so show it to nobody else."),
  expiresAt: moment,
});

export const LINKS: EndpointGroup = {
  name: "Sign-in links",
  description:
    "Let in someone whom your own app has signed in. A link works once, for five minutes.",
  endpoints: [
    endpoint({
      id: "createStudioLink",
      method: "POST",
      path: "/partners/{slug}/studio-links",
      summary: "Make a link to the editor",
      description:
        "Its session reaches this partner in this role and nothing else, for eight hours or until the key is revoked.",
      access: "admin",
      body: studioLinkSchema,
      status: 201,
      answer: OneTimeLink,
      run: ({ actor, params, body }) => createStudioLink(actor, params.slug, body),
    }),
    endpoint({
      id: "createMemberLink",
      method: "POST",
      path: "/partners/{slug}/member-links",
      summary: "Make a link to the portal",
      description: "The address becomes a member if it is not one. No email is sent.",
      access: "admin",
      body: memberLinkSchema,
      status: 201,
      answer: OneTimeLink,
      refusals: { 409: "The partner is suspended." },
      run: ({ actor, params, body }) => createMemberLink(actor, params.slug, body),
    }),
  ],
};
