import { z } from "zod";
import { memberAccess, memberAddresses } from "@/lib/schemas/members";
import { endpoint, type EndpointGroup } from "@/lib/server/api/endpoint";
import { listOf } from "@/lib/server/api/schemas/common";
import { Member } from "@/lib/server/api/schemas/people";
import { requirePartner } from "@/lib/server/auth/access";
import { inviteMembers } from "@/lib/server/members/invite-members";
import { listMembers } from "@/lib/server/members/list-members";
import { removeMember } from "@/lib/server/members/remove-member";
import { setMemberAccess } from "@/lib/server/members/set-member-access";
import { ADDRESS_CURSOR, apiListQuery, SEARCH_LIMIT } from "@/lib/validation/listing";
import { line } from "@/lib/validation/text";

export const MEMBERS: EndpointGroup = {
  name: "Members",
  description: "The people who sign in to a partner's portal.",
  endpoints: [
    endpoint({
      id: "listMembers",
      method: "GET",
      path: "/partners/{slug}/members",
      summary: "List members",
      description: "In order of address.",
      access: "read",
      query: apiListQuery(ADDRESS_CURSOR).extend({
        search: line(SEARCH_LIMIT).optional().describe("Part of an address or a name."),
      }),
      answer: listOf(Member),
      async run({ actor, params, query }) {
        const { items, nextCursor } = await listMembers(actor, params.slug, query);
        return { items, nextCursor };
      },
    }),
    endpoint({
      id: "inviteMembers",
      method: "POST",
      path: "/partners/{slug}/members",
      summary: "Invite members",
      description:
        "Adds them all or none, and emails each a link that signs them in. Inviting again sends a new link.",
      access: "write",
      body: memberAddresses,
      status: 201,
      answer: z.object({ invited: z.int(), members: z.array(Member) }),
      refusals: { 429: "The key's rate, or the partner's hourly allowance of email, is used up." },
      run: ({ actor, params, body }) => inviteMembers(actor, params.slug, body),
    }),
    endpoint({
      id: "removeMember",
      method: "DELETE",
      path: "/partners/{slug}/members/{member}",
      summary: "Remove a member",
      description:
        "Ends their sessions and links. Unless `inviteOnly` is set, they can join again.",
      access: "write",
      run: ({ actor, params }) => removeMember(actor, params.slug, params.member),
    }),
    endpoint({
      id: "getMemberAccess",
      method: "GET",
      path: "/partners/{slug}/member-access",
      summary: "Get who may sign in",
      access: "read",
      answer: memberAccess,
      async run({ actor, params }) {
        const { inviteOnly } = await requirePartner(actor, params.slug, "viewer");
        return { inviteOnly };
      },
    }),
    endpoint({
      id: "setMemberAccess",
      method: "PUT",
      path: "/partners/{slug}/member-access",
      summary: "Set who may sign in",
      access: "write",
      body: memberAccess,
      answer: memberAccess,
      async run({ actor, params, body }) {
        await setMemberAccess(actor, params.slug, body.inviteOnly);
        return body;
      },
    }),
  ],
};
