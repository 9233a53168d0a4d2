import { randomBytes } from "node:crypto";
import { OPERATOR } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { createPartner } from "@/lib/server/partners/create-partner";

/** For integration tests: a partner, with a user in each role. */
export async function newTenant(name = "Acme") {
  const slug = `p${randomBytes(5).toString("hex")}`;
  await createPartner(OPERATOR, { slug, name });
  const { id } = await db().partner.findUniqueOrThrow({ where: { slug } });
  const userAs = async (role) => {
    const email = `${role}@${slug}.example`;
    const user = await db().user.create({
      data: { email, name: role, memberships: { create: { partnerId: id, role } } },
    });
    return { kind: "user", id: user.id, label: role, email, isAdmin: false } as const;
  };
  return {
    id,
    slug,
    ref: { partner: slug, theme: "default" },
    owner: await userAs("owner"),
    editor: await userAs("editor"),
    viewer: await userAs("viewer"),
  };
}
