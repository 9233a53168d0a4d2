import { type ActionRule, EDITORS, OWNER_ACCOUNTS, OWNERS, PARTNER_ADMINS, VIEWERS } from "./rule";

const NEW_PAGE = { title: "New", slug: "new" };

/** Actions on a partner, apart from its themes. */
export const PARTNER_ACTIONS: Record<string, ActionRule | ActionRule[]> = {
  renamePartnerAction: {
    access: OWNERS,
    args: () => ["acme", { name: "New" }],
    changes: `"Partner" WHERE name = 'New'`,
  },
  setExternalIdAction: {
    access: PARTNER_ADMINS,
    args: () => ["acme", { externalId: "cus_1" }],
    changes: `"Partner" WHERE "externalId" = 'cus_1'`,
  },
  assignPlanAction: {
    access: PARTNER_ADMINS,
    args: () => ["acme", { plan: "spare" }],
    changes: `"Partner" WHERE "planSlug" = 'spare'`,
  },
  setSuspendedAction: {
    access: PARTNER_ADMINS,
    args: () => ["acme", true],
    changes: `"Partner" WHERE "suspendedAt" IS NULL`,
  },
  deletePartnerAction: {
    access: PARTNER_ADMINS,
    args: () => ["acme", { confirm: "acme" }],
    changes: `"Partner"`,
  },

  inviteToTeamAction: {
    access: OWNER_ACCOUNTS,
    args: () => ["acme", { email: "new@example.com", role: "owner" }],
    changes: `"Invitation"`,
  },
  withdrawInvitationAction: {
    access: OWNER_ACCOUNTS,
    args: ({ invitation }) => ["acme", invitation],
    changes: `"Invitation"`,
  },
  changeRoleAction: {
    access: OWNER_ACCOUNTS,
    args: ({ colleague }) => ["acme", colleague, { role: "viewer" }],
    changes: `"Membership" WHERE role = 'viewer'`,
  },
  removeFromTeamAction: {
    access: OWNER_ACCOUNTS,
    args: ({ colleague }) => ["acme", colleague],
    changes: `"Membership"`,
  },
  // An admin reaches every partner without being in its team, so has none to leave.
  leaveTeamAction: {
    access: { ...VIEWERS, admin: "not_found", linkedOwner: "not_found" },
    args: () => ["acme"],
    changes: `"Membership"`,
  },

  inviteMembersAction: {
    access: OWNERS,
    args: () => ["acme", { emails: "new@example.com" }],
    changes: `"Member"`,
  },
  removeMemberAction: {
    access: OWNERS,
    args: ({ member }) => ["acme", member],
    changes: `"Member"`,
  },
  setMemberAccessAction: {
    access: OWNERS,
    args: () => ["acme", true],
    changes: `"Partner" WHERE "inviteOnly"`,
  },

  createPartnerKeyAction: {
    access: OWNER_ACCOUNTS,
    args: () => ["acme", { name: "New", canWrite: true, partner: "rival" }],
    changes: `"ApiKey" JOIN "Partner" p ON p.id = "partnerId" WHERE slug = 'acme'`,
  },
  revokePartnerKeyAction: {
    access: OWNERS,
    args: ({ key }) => ["acme", key],
    changes: `"ApiKey" WHERE "revokedAt" IS NULL`,
  },

  addDomainAction: {
    access: OWNERS,
    args: () => ["acme", { hostname: "new.acme.example" }],
    changes: `"Domain"`,
  },
  checkDomainAction: {
    access: OWNERS,
    args: ({ hostname }) => ["acme", hostname],
    changes: `"Domain" WHERE "checkedAt" IS NULL`,
  },
  updateDomainAction: {
    access: OWNERS,
    args: ({ hostname }) => ["acme", hostname, { theme: "acme-spring" }],
    changes: `"Domain" WHERE "themeId" IS NULL`,
  },
  removeDomainAction: {
    access: OWNERS,
    args: ({ hostname }) => ["acme", hostname],
    changes: `"Domain"`,
  },

  setSendingDomainAction: {
    access: OWNERS,
    args: () => ["acme", { address: "new@acme.example" }],
    changes: `"SendingDomain" WHERE mailbox = 'new'`,
  },
  checkSendingDomainAction: {
    access: OWNERS,
    given: `UPDATE "SendingDomain" SET "checkedAt" = NULL`,
    args: () => ["acme"],
    changes: `"SendingDomain" WHERE "checkedAt" IS NULL`,
  },
  removeSendingDomainAction: { access: OWNERS, args: () => ["acme"], changes: `"SendingDomain"` },
  resendEmailAction: {
    access: EDITORS,
    args: ({ email }) => ["acme", email],
    changes: `"Email" WHERE cure IS NULL`,
  },

  saveHomeAction: {
    access: EDITORS,
    args: () => ["acme", { heading: "New" }],
    changes: `"Partner" WHERE home->>'heading' = 'New'`,
  },
  saveItemAction: [
    { access: EDITORS, args: () => ["acme", null, { title: "New" }], changes: `"Item"` },
    {
      access: EDITORS,
      args: ({ item }) => ["acme", item, { title: "New" }],
      changes: `"Item" WHERE title = 'First'`,
    },
  ],
  moveItemAction: {
    access: EDITORS,
    args: ({ item }) => ["acme", item, 1],
    changes: `"Item" WHERE title = 'First' AND position = 1`,
  },
  deleteItemAction: { access: EDITORS, args: ({ item }) => ["acme", item], changes: `"Item"` },
  savePageAction: [
    { access: EDITORS, args: () => ["acme", null, NEW_PAGE], changes: `"Page"` },
    {
      access: EDITORS,
      args: ({ page }) => ["acme", { slug: page }, NEW_PAGE],
      changes: `"Page" WHERE title = 'First'`,
    },
  ],
  movePageAction: {
    access: EDITORS,
    args: ({ page }) => ["acme", page, 1],
    changes: `"Page" WHERE title = 'First' AND position = 1`,
  },
  deletePageAction: { access: EDITORS, args: ({ page }) => ["acme", page], changes: `"Page"` },
  deleteAssetAction: {
    access: EDITORS,
    args: ({ picture }) => ["acme", picture],
    changes: `"Asset"`,
  },
};
