import { randomBytes, randomUUID } from "node:crypto";
import { hashPassword } from "@/lib/server/auth/passwords";
import { server, sql } from "./e2e";
import { receivedMail } from "./smtp";

/** A studio user of the test's own, with this role in each of the partners. */
export async function newUser(role: string, ...partners: { id: string }[]) {
  const user = { id: randomUUID(), email: newEmail(role), password: "a long enough password" };
  await sql(`INSERT INTO "User" (id, email, name, "passwordHash") VALUES ($1, $2, $3, $4)`, [
    user.id,
    user.email,
    `The ${role}`,
    await hashPassword(user.password),
  ]);
  for (const { id } of partners) {
    await sql(`INSERT INTO "Membership" ("userId", "partnerId", role) VALUES ($1, $2, $3)`, [
      user.id,
      id,
      role,
    ]);
  }
  return user;
}

export function newEmail(prefix: string) {
  return `${prefix}-${randomBytes(4).toString("hex")}@example.com`;
}

/** The link in the first invitation or password reset that reaches an address. */
export async function studioLink(email: string) {
  const { text } = await receivedMail(server.mailbox, email);
  return /https?:\S+\?token=[\w-]+/.exec(text!)![0];
}
