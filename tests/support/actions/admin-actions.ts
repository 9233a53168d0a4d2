import { type ActionRule, ADMINS } from "./rule";
import { ADMIN_INVITATION, DELIVERY, WEBHOOK } from "./seed";

const [USER, KEY] = [crypto.randomUUID(), crypto.randomUUID()];
const MAIL = crypto.randomUUID();
const SPARE_USER = `INSERT INTO "User" (id, email, name) VALUES ('${USER}', 'spare@example.com', 'Spare')`;
const SPARE_KEY = `INSERT INTO "ApiKey" (id, name, hash, hint, "canWrite") VALUES ('${KEY}', 'Spare', 'spare', 'hint', true)`;
/** No test causes this event, so nothing is ever sent to the address. */
const HOOK = { url: "https://hooks.example/new", events: ["domain.promoted"] };

export const ADMIN_ACTIONS: Record<string, ActionRule> = {
  createPartnerAction: {
    access: ADMINS,
    args: () => [{ slug: "newco", name: "New" }],
    changes: `"Partner"`,
  },

  renameStudioAction: { access: ADMINS, args: () => [{ name: "New" }], changes: `"Studio"` },
  removeStudioLogoAction: {
    access: ADMINS,
    given: `INSERT INTO "Studio" ("logoHash") VALUES ('old')`,
    args: () => [],
    changes: `"Studio" WHERE "logoHash" IS NULL`,
  },

  resendOutboxEmailAction: {
    access: ADMINS,
    given: `UPDATE "Email" SET id = '${MAIL}' WHERE "to" = 'reader@acme.example'`,
    args: () => [MAIL],
    changes: `"Email" WHERE cure IS NULL`,
  },
  resendStrandedEmailsAction: {
    access: ADMINS,
    args: () => [],
    changes: `"Email" WHERE cure IS NULL`,
  },

  inviteAdminAction: {
    access: ADMINS,
    args: () => [{ email: "new@example.com" }],
    changes: `"Invitation"`,
  },
  withdrawAdminInvitationAction: {
    access: ADMINS,
    args: () => [ADMIN_INVITATION],
    changes: `"Invitation"`,
  },
  setAdminAction: {
    access: ADMINS,
    given: SPARE_USER,
    args: () => [USER, true],
    changes: `"User" WHERE "isAdmin"`,
  },
  deleteUserAction: { access: ADMINS, given: SPARE_USER, args: () => [USER], changes: `"User"` },

  createPresetAction: {
    access: ADMINS,
    args: () => [{ name: "New", fromTheme: { partner: "acme", theme: "default" } }],
    changes: `"Preset"`,
  },
  updatePresetAction: {
    access: ADMINS,
    args: () => ["spare", { name: "New" }],
    changes: `"Preset" WHERE name = 'New'`,
  },
  deletePresetAction: { access: ADMINS, args: () => ["spare"], changes: `"Preset"` },

  createPlanAction: { access: ADMINS, args: () => [{ name: "New" }], changes: `"Plan"` },
  updatePlanAction: {
    access: ADMINS,
    args: () => ["spare", { domains: 1 }],
    changes: `"Plan" WHERE domains = 1`,
  },
  deletePlanAction: { access: ADMINS, args: () => ["spare"], changes: `"Plan"` },

  createKeyAction: {
    access: ADMINS,
    args: () => [{ name: "New", canWrite: true }],
    changes: `"ApiKey" WHERE "partnerId" IS NULL`,
  },
  revokeKeyAction: {
    access: ADMINS,
    given: SPARE_KEY,
    args: () => [KEY],
    changes: `"ApiKey" WHERE "revokedAt" IS NULL`,
  },

  createWebhookAction: { access: ADMINS, args: () => [HOOK], changes: `"Webhook"` },
  updateWebhookAction: {
    access: ADMINS,
    args: () => [WEBHOOK, HOOK],
    changes: `"Webhook" WHERE url = '${HOOK.url}'`,
  },
  switchWebhookAction: {
    access: ADMINS,
    args: () => [WEBHOOK, false],
    changes: `"Webhook" WHERE "offReason" IS NULL`,
  },
  replaceSecretAction: {
    access: ADMINS,
    args: () => [WEBHOOK],
    changes: `"Webhook" WHERE "sealedOldSecret" IS NULL`,
  },
  deleteWebhookAction: { access: ADMINS, args: () => [WEBHOOK], changes: `"Webhook"` },
  sendTestEventAction: { access: ADMINS, args: () => [WEBHOOK], changes: `"WebhookDelivery"` },
  resendDeliveryAction: {
    access: ADMINS,
    args: () => [WEBHOOK, DELIVERY],
    changes: `"WebhookDelivery" WHERE status = 'failed'`,
  },
};
