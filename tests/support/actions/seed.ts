import { randomUUID } from "node:crypto";
import { hashPassword } from "@/lib/server/auth/passwords";
import { hashToken } from "@/lib/server/infra/secrets";
import type { Rows } from "./rule";

export const PASSWORD = "a long enough password";
export const ACME = { partner: "acme", theme: "default" };
export const [WEBHOOK, DELIVERY, ADMIN_INVITATION] = [randomUUID(), randomUUID(), randomUUID()];
const LATER = "now() + interval '1 day'";

/** A user for each caller who has one, at `<caller>@example.com`, with links whose token is known. */
export async function usersSql() {
  const hash = await hashPassword(PASSWORD);
  return `
    INSERT INTO "User" (id, email, name, "passwordHash", "isAdmin")
      SELECT gen_random_uuid(), lower(name) || '@example.com', name, '${hash}', name = 'admin'
      FROM unnest('{admin,owner,editor,viewer,rivalOwner}'::text[]) name;
    INSERT INTO "Membership" ("userId", "partnerId", role)
      SELECT u.id, p.id, role::"Role" FROM (VALUES
        ('owner', 'acme', 'owner'), ('editor', 'acme', 'editor'), ('viewer', 'acme', 'viewer'),
        ('rivalOwner', 'rival', 'owner')
      ) AS wanted (name, slug, role) JOIN "User" u USING (name) JOIN "Partner" p USING (slug);
    INSERT INTO "Invitation" (id, hash, email, "invitedBy", "expiresAt") VALUES
      ('${ADMIN_INVITATION}', '${hashToken("for-newcomer")}', 'newcomer@example.com', 'Seed', ${LATER}),
      (gen_random_uuid(), '${hashToken("for-viewer")}', 'viewer@example.com', 'Seed', ${LATER});
    INSERT INTO "PasswordReset" (hash, "userId", "sessionEpoch", "expiresAt")
      SELECT '${hashToken("reset")}', id, 1, ${LATER} FROM "User" WHERE name = 'viewer';
    INSERT INTO "SetupToken" (hash, "expiresAt") VALUES ('${hashToken("setup")}', ${LATER});
    INSERT INTO "Plan" (slug, name) VALUES ('spare', 'Spare');
    INSERT INTO "Preset" (id, slug, name, document) VALUES (gen_random_uuid(), 'spare', 'Spare', '{}');`;
}

/** Gives the one webhook a known id, and a delivery to send again. */
export const WEBHOOK_SQL = `
  UPDATE "Webhook" SET id = '${WEBHOOK}';
  INSERT INTO "WebhookDelivery" (id, "webhookId", type, body, status)
    VALUES ('${DELIVERY}', '${WEBHOOK}', 'webhook.test', '{}', 'failed');`;

export function newRows(slug: string, picture: string): Rows {
  return {
    theme: `${slug}-spring`,
    page: `about-${slug}`,
    hostname: `portal.${slug}.example`,
    picture,
    item: randomUUID(),
    palette: randomUUID(),
    shareLink: randomUUID(),
    key: randomUUID(),
    invitation: randomUUID(),
    colleague: randomUUID(),
    email: randomUUID(),
    member: randomUUID(),
  };
}

/** One of everything for a partner, and a second item and page so that the first can move. */
export function rowsSql(slug: string, rows: Rows) {
  const partner = `(SELECT id FROM "Partner" WHERE slug = '${slug}')`;
  const theme = (name) =>
    `(SELECT id FROM "Theme" WHERE "partnerId" = ${partner} AND name = '${name}')`;
  return `
    INSERT INTO "Item" (id, "partnerId", position, title, text, link) VALUES
      ('${rows.item}', ${partner}, 0, 'First', '', ''), (gen_random_uuid(), ${partner}, 1, 'Second', '', '');
    INSERT INTO "Page" (id, "partnerId", position, slug, title, description, body, "inMenu", "membersOnly", "modeForced", "updatedAt")
      SELECT gen_random_uuid(), ${partner}, position, slug, title, '', '', true, false, false, now()
      FROM (VALUES (0, '${rows.page}', 'First'), (1, 'second', 'Second')) AS page (position, slug, title);
    INSERT INTO "Domain" (id, "partnerId", hostname, "nextCheckAt")
      VALUES (gen_random_uuid(), ${partner}, '${rows.hostname}', ${LATER});
    INSERT INTO "SavedPalette" (id, "partnerId", name, seeds) VALUES ('${rows.palette}', ${partner}, 'Kept', '{}');
    INSERT INTO "ShareLink" (id, "themeId", hash, "createdBy", "expiresAt")
      VALUES ('${rows.shareLink}', ${theme("default")}, '${slug}', 'Seed', ${LATER});
    INSERT INTO "ScheduledPublish" (id, "themeId", document, tokens, "publishedBy", at)
      SELECT gen_random_uuid(), "themeId", document, tokens, 'Seed', ${LATER}
      FROM "ThemeVersion" WHERE "themeId" = ${theme(rows.theme)};
    INSERT INTO "ApiKey" (id, name, hash, hint, "partnerId", "canWrite")
      VALUES ('${rows.key}', 'Kept', '${slug}', 'hint', ${partner}, true);
    INSERT INTO "Invitation" (id, hash, email, "partnerId", role, "invitedBy", "expiresAt")
      VALUES ('${rows.invitation}', '${slug}', 'invited@${slug}.example', ${partner}, 'viewer', 'Seed', ${LATER});
    INSERT INTO "User" (id, email, name) VALUES ('${rows.colleague}', 'colleague@${slug}.example', 'Colleague');
    INSERT INTO "Membership" ("userId", "partnerId", role) VALUES ('${rows.colleague}', ${partner}, 'owner');
    INSERT INTO "Email" (id, "partnerId", template, "to", subject, "sealedMessage", status, cure)
      VALUES ('${rows.email}', ${partner}, 'message', 'reader@${slug}.example', 'Kept', 'sealed', 'failed', 'Mend it');
    INSERT INTO "Member" (id, "partnerId", email) VALUES ('${rows.member}', ${partner}, 'member@${slug}.example');
    INSERT INTO "SignInLink" (hash, "partnerId", email, next, "expiresAt") VALUES
      ('${hashToken(`${slug}-seed`)}', ${partner}, 'member@${slug}.example', '/', ${LATER}),
      ('${hashToken(rows.member)}', ${partner}, 'visitor@${slug}.example', '/', ${LATER});`;
}
