import { randomInt } from "node:crypto";
import { z } from "zod";
import { MODES } from "@/lib/routing/mode";
import { invitationSchema } from "@/lib/schemas/accounts";
import { memberName } from "@/lib/schemas/members";
import { author, id, moment, section } from "@/lib/server/backup/partner/section";
import { advisoryLock } from "@/lib/server/infra/database";
import { emailAddress } from "@/lib/validation/text";

const MOST_TEAMMATES = 10_000;

export const MEMBERS = section({
  name: "members",
  table: "Member",
  orderBy: "t.email",
  row: z.strictObject({
    id,
    email: emailAddress,
    ...memberName.shape,
    mode: z.enum(MODES).nullable(),
    lastSignInAt: moment.nullable(),
    createdAt: moment,
  }),
  load(rows, { tx, partnerId, idFor }) {
    // Where ids are kept, a session that was signed out or deleted must not come back to life.
    const sessionEpoch = randomInt(2 ** 20, 2 ** 30);
    const data = rows.map((row) => ({ ...row, id: idFor(row.id), partnerId, sessionEpoch }));
    return tx.member.createMany({ data });
  },
});

/** An account is the installation's, so an archive never changes one, and makes none with a way in. */
export const TEAM = section({
  name: "team",
  table: "Membership",
  join: `JOIN "User" ON "User".id = t."userId"`,
  orderBy: `"User".email`,
  most: MOST_TEAMMATES,
  row: z.strictObject({ ...invitationSchema.shape, name: author }),
  computed: { email: `"User".email`, name: `"User".name` },
  load: async (rows, { team }) => team.push(...rows),
  // Left until now, because every other change of access waits from here to the commit.
  async finish({ tx, partnerId, team, notes }) {
    await advisoryLock(tx, "access");
    for (const { email, name, role } of team) {
      const known = await tx.user.findUnique({ where: { email } });
      const user = known ?? (await tx.user.create({ data: { email, name } }));
      await tx.membership.create({ data: { partnerId, userId: user.id, role } });
      notes.push(
        `${email} is in the team as ${role}${known ? "" : ", with a new account and no password yet"}.`,
      );
    }
  },
});
