import type { z } from "zod";
import { invitationSchema, roleSchema } from "@/lib/schemas/accounts";
import { endpoint, type EndpointGroup } from "@/lib/server/api/endpoint";
import { listOf } from "@/lib/server/api/schemas/common";
import { Invitation, Teammate } from "@/lib/server/api/schemas/people";
import { paginateByName } from "@/lib/server/infra/paginate";
import { changeRole } from "@/lib/server/users/change-role";
import { inviteToTeam } from "@/lib/server/users/invite";
import { listInvitations } from "@/lib/server/users/list-invitations";
import { listTeam } from "@/lib/server/users/list-team";
import { removeFromTeam } from "@/lib/server/users/remove-from-team";
import { withdrawInvitation } from "@/lib/server/users/withdraw-invitation";
import { ADDRESS_CURSOR, apiListQuery } from "@/lib/validation/listing";

/** An invitation to a partner never offers to be an admin. */
type TeamInvitation = z.output<typeof Invitation>;

const LAST_OWNER = "They are the partner's last owner.";

export const TEAM: EndpointGroup = {
  name: "Team",
  description:
    "The people who manage a partner in the studio. Whatever concerns an owner needs a key for every partner.",
  endpoints: [
    endpoint({
      id: "listTeam",
      method: "GET",
      path: "/partners/{slug}/team",
      summary: "List the team",
      description: "In order of address.",
      access: "read",
      query: apiListQuery(ADDRESS_CURSOR),
      answer: listOf(Teammate),
      async run({ actor, params, query }) {
        const team = (await listTeam(actor, params.slug)).map(({ keys, ...user }) => user);
        return paginateByName(team, query, ({ email }) => email);
      },
    }),
    endpoint({
      id: "changeRole",
      method: "PATCH",
      path: "/partners/{slug}/team/{user}",
      summary: "Change someone's role",
      description: "An owner who stops being one loses the keys that they made for this partner.",
      access: "write",
      body: roleSchema.strict(),
      answer: Teammate,
      refusals: { 409: LAST_OWNER },
      run: ({ actor, params, body }) => changeRole(actor, params.slug, params.user, body),
    }),
    endpoint({
      id: "removeFromTeam",
      method: "DELETE",
      path: "/partners/{slug}/team/{user}",
      summary: "Remove someone from the team",
      description: "The keys that they made for this partner are revoked. Their account stays.",
      access: "write",
      refusals: { 409: LAST_OWNER },
      run: ({ actor, params }) => removeFromTeam(actor, params.slug, params.user),
    }),
    endpoint({
      id: "listInvitations",
      method: "GET",
      path: "/partners/{slug}/invitations",
      summary: "List invitations",
      description: "Those not yet accepted, in order of address.",
      access: "read",
      query: apiListQuery(ADDRESS_CURSOR),
      answer: listOf(Invitation),
      async run({ actor, params, query }) {
        const invitations = (await listInvitations(actor, params.slug)) as TeamInvitation[];
        return paginateByName(invitations, query, ({ email }) => email);
      },
    }),
    endpoint({
      id: "inviteToTeam",
      method: "POST",
      path: "/partners/{slug}/invitations",
      summary: "Invite someone to the team",
      description:
        "Emails a link that lasts seven days, or until this key is revoked. It replaces any earlier one to that address.",
      access: "write",
      body: invitationSchema.strict(),
      status: 201,
      answer: Invitation,
      refusals: { 409: "They are already in the team." },
      run: async ({ actor, params, body }) =>
        (await inviteToTeam(actor, params.slug, body)) as TeamInvitation,
    }),
    endpoint({
      id: "withdrawInvitation",
      method: "DELETE",
      path: "/partners/{slug}/invitations/{invitation}",
      summary: "Withdraw an invitation",
      access: "write",
      run: ({ actor, params }) => withdrawInvitation(actor, params.slug, params.invitation),
    }),
  ],
};
