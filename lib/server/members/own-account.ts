import type { Mode } from "@/lib/routing/mode";
import { memberName } from "@/lib/schemas/members";
import type { Member } from "@/lib/server/auth/member-session";
import { db } from "@/lib/server/infra/database";
import { parseInput } from "@/lib/validation/errors";

export async function renameMember({ id }: Member, name: unknown): Promise<void> {
  await db().member.updateMany({ where: { id }, data: parseInput(memberName, { name }) });
}

export async function keepMode({ id }: Member, mode: Mode): Promise<void> {
  await db().member.updateMany({ where: { id }, data: { mode } });
}

export async function endAllSessions({ id }: Member): Promise<void> {
  await db().member.updateMany({ where: { id }, data: { sessionEpoch: { increment: 1 } } });
}
