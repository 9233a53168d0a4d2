import type { Transaction } from "@/lib/server/infra/database";
import { type Member, Prisma, type User } from "@/lib/server/infra/generated/client";

const { raw, sql } = Prisma;

const ERASED = "[erased]";
const ANY_ADDRESS = String.raw`[^\s"]+@[^\s"]+`;
const IS_WAITING = sql`status IN ('queued', 'retrying')`;
const IS_ABOUT_MEMBERS = sql`action LIKE 'member.%'`;

/**
 * Erases a deleted user's address from every log. A portal's member with the same address is another
 * account, and that partner's to delete, so what is logged about it stays.
 */
export async function eraseUser(
  tx: Transaction,
  { email, name }: Pick<User, "email" | "name">,
): Promise<void> {
  const pattern = patternOf(email);
  const members = await tx.member.findMany({ where: { email } });
  const portals = members.map(({ partnerId }) => partnerId);
  const isTheirPortal = sql`coalesce("partnerId" = ANY(${portals}::uuid[]), false)`;

  await run(
    tx,
    sql`
    UPDATE "AuditEntry" SET "actorEmail" = NULL, actor = ${without("actor", pattern)}
    WHERE "actorEmail" = ${email}`,
  );
  await eraseSummaries(
    tx,
    pattern,
    sql`${mentions("summary", email)} AND NOT (${IS_ABOUT_MEMBERS} AND ${isTheirPortal})`,
  );
  await eraseMail(tx, sql`"to" = ${email} AND ("isTest" OR NOT ${isTheirPortal})`);
  const memberIds = members.map(({ id }) => `%${id}%`);
  await eraseEvents(
    tx,
    pattern,
    sql`${mentions("body", email)} AND body NOT LIKE ALL(${memberIds}::text[])`,
  );

  const maker = name.toLowerCase().includes(email) ? ERASED : name;
  await tx.apiKey.updateMany({ where: { createdBy: email }, data: { createdBy: maker } });
  // History names someone by their address if they came by a studio link.
  const published = { where: { publishedBy: email }, data: { publishedBy: ERASED } };
  await tx.themeVersion.updateMany(published);
  await tx.scheduledPublish.updateMany(published);
  await tx.shareLink.updateMany({ where: { createdBy: email }, data: { createdBy: ERASED } });
  await tx.email.updateMany({ where: { queuedBy: email }, data: { queuedBy: ERASED } });
}

/**
 * Erases a deleted member's address from what their partner logs about members, and from nothing
 * else: an owner could otherwise hide anyone's changes by inviting and removing them.
 */
export async function eraseMember(
  tx: Transaction,
  { id, partnerId, email }: Pick<Member, "id" | "partnerId" | "email">,
): Promise<void> {
  const pattern = patternOf(email);
  const isOurs = sql`"partnerId" = ${partnerId}::uuid`;
  await eraseSummaries(tx, pattern, sql`${isOurs} AND ${IS_ABOUT_MEMBERS}`);
  await eraseMail(tx, sql`${isOurs} AND "to" = ${email} AND NOT "isTest"`);
  await eraseEvents(tx, pattern, sql`type LIKE 'member.%' AND ${mentions("body", id)}`);
}

/** For a partner that is about to be deleted. Its mail log goes with it. */
export async function eraseAllMembers(tx: Transaction, partnerId: string): Promise<void> {
  const isOurs = sql`"partnerId" = ${partnerId}::uuid`;
  await eraseSummaries(tx, ANY_ADDRESS, sql`${isOurs} AND ${IS_ABOUT_MEMBERS}`);
  const ids = sql`SELECT id::text FROM "Member" WHERE ${isOurs}`;
  const memberId = sql`body::json #>> '{data,member,id}'`;
  await eraseEvents(tx, ANY_ADDRESS, sql`type LIKE 'member.%' AND ${memberId} IN (${ids})`);
}

/** Erases the recipients of the messages that were still waiting when they were deleted. */
export function eraseSentMail(tx: Transaction): Promise<void> {
  return eraseMail(tx, sql`"awaitsErasure"`);
}

async function eraseSummaries(tx: Transaction, pattern: string, where: Prisma.Sql): Promise<void> {
  await run(
    tx,
    sql`
    UPDATE "AuditEntry" SET summary = ${without("summary", pattern)}
    WHERE ${where} AND summary ~* ${pattern}`,
  );
}

/**
 * Rows stay, since the hourly allowance counts them. A waiting link no longer leads anywhere, but a
 * waiting message may be the very notice that the account is closed, so that is sent first.
 */
async function eraseMail(tx: Transaction, where: Prisma.Sql): Promise<void> {
  await run(
    tx,
    sql`
    UPDATE "Email" SET status = 'failed', "isHeld" = false, cause = 'Its recipient was deleted.'
    WHERE ${where} AND ${IS_WAITING} AND template <> 'message'`,
  );
  await run(tx, sql`UPDATE "Email" SET "awaitsErasure" = true WHERE ${where} AND ${IS_WAITING}`);
  // A mail server's reply often quotes the address.
  const recipient = sql`regexp_replace("to", ${String.raw`\W`}, ${String.raw`\\\&`}, 'g')`;
  await run(
    tx,
    sql`
    UPDATE "Email" SET "to" = ${ERASED}, "sealedMessage" = NULL, "awaitsErasure" = false,
      subject = ${without("subject", recipient)}, cause = ${without("cause", recipient)}
    WHERE ${where} AND NOT ${IS_WAITING}`,
  );
}

/** A waiting event is delivered as it is, since the receiver may need the address to erase it too. */
async function eraseEvents(tx: Transaction, pattern: string, where: Prisma.Sql): Promise<void> {
  const erased = without(sql`coalesce("erasedBody", body)`, pattern);
  await run(
    tx,
    sql`
    UPDATE "WebhookDelivery" SET
      body = CASE WHEN ${IS_WAITING} THEN body ELSE ${erased} END,
      "erasedBody" = CASE WHEN ${IS_WAITING} THEN ${erased} END
    WHERE ${where}`,
  );
}

/** Matches the address, but not as a part of a longer one such as o'ada@example.com.au. */
function patternOf(address: string): string {
  const literal = address.replace(/\W/g, "\\$&");
  return String.raw`(?<![\w.+-])(?<!\w')${literal}(?![\w-]|\.\w)`;
}

function without(text: string | Prisma.Sql, pattern: string | Prisma.Sql): Prisma.Sql {
  const source = typeof text === "string" ? raw(text) : text;
  return sql`regexp_replace(${source}, ${pattern}, ${ERASED}, 'gi')`;
}

/** Much quicker than the pattern, which then has few rows left to try. */
function mentions(column: string, text: string): Prisma.Sql {
  return sql`strpos(lower(${raw(column)}), ${text}) > 0`;
}

/** Not `$executeRaw`, which would take a fragment that another bundle made for a value. */
async function run(tx: Transaction, { text, values }: Prisma.Sql): Promise<void> {
  await tx.$executeRawUnsafe(text, ...values);
}
