import type { Mode } from "@/lib/routing/mode";
import { db } from "@/lib/server/infra/database";
import { parseInput } from "@/lib/validation/errors";
import { memberName } from "@/lib/validation/members";
import type { Member } from "./session";

export async function renameMember({ id }: Member, name: unknown): Promise<void> {
  await db().member.updateMany({ where: { id }, data: parseInput(memberName, { name }) });
}

export async function keepMode({ id }: Member, mode: Mode): Promise<void> {
  await db().member.updateMany({ where: { id }, data: { mode } });
}

export async function endAllSessions({ id }: Member): Promise<void> {
  await db().member.updateMany({ where: { id }, data: { sessionEpoch: { increment: 1 } } });
}
