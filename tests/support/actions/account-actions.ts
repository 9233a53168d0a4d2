import { formOf } from "./requests";
import { type ActionRule, ACCOUNTS, ADMINS, ANYONE, everyone } from "./rule";
import { PASSWORD } from "./seed";

const NEW = { name: "New", password: "another long password" };
const FIRST_ADMIN = { ...NEW, email: "first@example.com" };
const SESSION = /studio-session=ey/;
const MEMBERS = { ...everyone("unauthenticated"), member: "ok" };

/** Actions on one's own account. Where anyone may call, a password or a token is the proof. */
export const ACCOUNT_ACTIONS: Record<string, ActionRule | ActionRule[]> = {
  signInAction: [
    {
      access: ANYONE,
      args: () => [{ email: "viewer@example.com", password: PASSWORD }],
      answers: SESSION,
    },
    {
      access: everyone("unauthenticated"),
      args: () => [{ email: "viewer@example.com", password: "a guess" }],
    },
  ],
  signOutAction: [
    { access: ANYONE, args: () => [], ends: "studio-session" },
    { access: ANYONE, args: () => [], ends: "link-session" },
  ],
  updateProfileAction: {
    access: ACCOUNTS,
    args: () => [NEW],
    changes: `"User" WHERE name = 'New'`,
  },
  changePasswordAction: {
    access: ACCOUNTS,
    args: () => [{ ...NEW, current: PASSWORD }],
    changes: `"User" WHERE "sessionEpoch" = 1`,
    answers: SESSION,
  },
  requestResetAction: {
    access: ANYONE,
    args: () => [{ email: "viewer@example.com" }],
    changes: `pgboss.job WHERE name = 'password-reset'`,
  },
  completeResetAction: [
    {
      access: ANYONE,
      args: () => ["reset", NEW],
      changes: `"User" WHERE name = 'viewer' AND "sessionEpoch" = 1`,
      answers: SESSION,
    },
    { access: everyone("not_found"), args: () => ["a-guess", NEW] },
  ],
  joinAction: [
    { access: ANYONE, args: () => ["for-newcomer", NEW], changes: `"User"`, answers: SESSION },
    { access: everyone("not_found"), args: () => ["a-guess", NEW] },
    { access: everyone("conflict"), args: () => ["for-viewer", NEW] },
  ],
  acceptInvitationAction: {
    access: { ...ADMINS, admin: "forbidden", viewer: "ok" },
    args: () => ["for-viewer"],
    changes: `"User" WHERE "isAdmin"`,
  },
  completeSetupAction: [
    {
      access: ANYONE,
      given: `UPDATE "User" SET "isAdmin" = false`,
      args: () => ["setup", FIRST_ADMIN],
      changes: `"User" WHERE "isAdmin"`,
      answers: SESSION,
    },
    { access: everyone("forbidden"), args: () => ["setup", FIRST_ADMIN] },
  ],

  requestLinkAction: {
    access: ANYONE,
    args: () => [null, formOf({ email: "new@example.com" })],
    changes: `"SignInLink"`,
  },
  redeemLinkAction: {
    access: ANYONE,
    args: ({ member }) => [null, formOf({ token: member })],
    foreign: "unauthenticated",
    changes: `"Member"`,
    answers: /session-\w+=ey/,
  },
  renameMemberAction: {
    access: MEMBERS,
    args: () => [null, formOf({ name: "New" })],
    changes: `"Member" WHERE name = 'New'`,
  },
  memberSignOutAction: [
    { access: ANYONE, args: () => [formOf({})], ends: "session-" },
    {
      access: MEMBERS,
      args: () => [formOf({ everywhere: "on" })],
      changes: `"Member" WHERE "sessionEpoch" = 1`,
    },
  ],
};
