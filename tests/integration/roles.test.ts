import { expect, test } from "vitest";
import { requirePartner } from "@/lib/server/auth/access";
import { OPERATOR, userActor } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { changeRole } from "@/lib/server/users/change-role";
import { deleteUser } from "@/lib/server/users/delete-user";
import { listUsers } from "@/lib/server/users/list-users";
import { removeFromTeam } from "@/lib/server/users/remove-from-team";
import { setAdmin } from "@/lib/server/users/set-admin";
import { outcome } from "../support/refusals";
import { newTenant } from "../support/tenants";

const owners = (partnerId: string) =>
  db().membership.count({ where: { partnerId, role: "owner" } });
const newAdmin = async (name: string) =>
  userActor(
    await db().user.create({ data: { name, email: `${name}@example.com`, isAdmin: true } }),
  );

test("an owner changes roles in their own team only, with effect on the next request", async () => {
  const [acme, globex] = [await newTenant(), await newTenant()];
  const promote = (actor, userId) =>
    outcome(changeRole(actor, acme.slug, userId, { role: "editor" }));
  expect(await promote(acme.editor, acme.viewer.id)).toBe("forbidden");
  expect(await promote(globex.owner, acme.viewer.id)).toBe("not_found");
  expect(await promote(acme.owner, globex.viewer.id)).toBe("not_found");
  expect(await outcome(requirePartner(acme.viewer, acme.slug, "editor"))).toBe("forbidden");
  expect(await promote(acme.owner, acme.viewer.id)).toBe("done");
  expect(await outcome(requirePartner(acme.viewer, acme.slug, "editor"))).toBe("done");

  expect(await outcome(removeFromTeam(acme.editor, acme.slug, acme.viewer.id))).toBe("forbidden");
  await removeFromTeam(acme.owner, acme.slug, acme.viewer.id);
  await removeFromTeam(acme.editor, acme.slug, acme.editor.id);
  for (const gone of [acme.viewer, acme.editor]) {
    expect(await outcome(requirePartner(gone, acme.slug, "viewer"))).toBe("not_found");
  }
});

test("the last owner cannot be demoted, removed or deleted, nor leave", async () => {
  const { slug, owner, editor } = await newTenant();
  expect(await outcome(changeRole(owner, slug, owner.id, { role: "editor" }))).toBe("conflict");
  expect(await outcome(removeFromTeam(owner, slug, owner.id))).toBe("conflict");
  expect(await outcome(removeFromTeam(OPERATOR, slug, owner.id))).toBe("conflict");
  await expect(deleteUser(OPERATOR, owner.id)).rejects.toThrow(/last owner of Acme/);
  await changeRole(owner, slug, editor.id, { role: "owner" });
  expect(await outcome(deleteUser(OPERATOR, owner.id))).toBe("done");
});

test("one owner stays when all of them go at once, by whichever way", async () => {
  for (let round = 0; round < 5; round++) {
    const { id, slug, owner, editor, viewer } = await newTenant();
    for (const user of [editor, viewer]) await changeRole(owner, slug, user.id, { role: "owner" });
    const results = await Promise.all(
      [
        removeFromTeam(owner, slug, owner.id),
        changeRole(editor, slug, editor.id, { role: "viewer" }),
        deleteUser(OPERATOR, viewer.id),
      ].map(outcome),
    );
    expect(results.sort()).toEqual(["conflict", "done", "done"]);
    expect(await owners(id)).toBe(1);
  }
});

test("one admin stays when two remove each other at once", async () => {
  for (let round = 0; round < 5; round++) {
    await db().user.deleteMany({ where: { isAdmin: true } });
    const [ada, bo] = [await newAdmin(`ada${round}`), await newAdmin(`bo${round}`)];
    const results = await Promise.all(
      [setAdmin(ada, bo.id, false), deleteUser(bo, ada.id)].map(outcome),
    );
    expect(results.sort()).toEqual(["done", "forbidden"]);

    const [last, ...others] = await db().user.findMany({ where: { isAdmin: true } });
    expect(others).toEqual([]);
    expect(await outcome(setAdmin(userActor(last!), last!.id, false))).toBe("conflict");
    expect(await outcome(deleteUser(OPERATOR, last!.id))).toBe("conflict");
  }
});

test("only admins list, promote and delete users", async () => {
  const { slug, owner, viewer } = await newTenant();
  expect(await outcome(listUsers(owner))).toBe("forbidden");
  expect(await outcome(setAdmin(owner, owner.id, true))).toBe("forbidden");
  expect(await outcome(deleteUser(owner, viewer.id))).toBe("forbidden");
  await setAdmin(OPERATOR, viewer.id, true);
  const { items: users, numbering } = await listUsers(OPERATOR, { search: slug.toUpperCase() });
  expect(numbering.total).toBe(3);
  expect(users[0]).toMatchObject({
    id: viewer.id,
    isAdmin: true,
    memberships: [{ role: "viewer", partner: { slug } }],
  });
});
