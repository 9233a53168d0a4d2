import { cpSync } from "node:fs";
import { expect, inject, onTestFinished, test } from "vitest";
import { OPERATOR } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { migrate } from "@/lib/server/infra/postgres/migrate";
import { createApiKey } from "@/lib/server/keys/create-api-key";
import { listApiKeys } from "@/lib/server/keys/list-api-keys";
import { changeRole } from "@/lib/server/users/change-role";
import { deleteUser } from "@/lib/server/users/delete-user";
import { listTeam } from "@/lib/server/users/list-team";
import { listUsers } from "@/lib/server/users/list-users";
import { removeFromTeam } from "@/lib/server/users/remove-from-team";
import { setAdmin } from "@/lib/server/users/set-admin";
import { callerWith } from "../support/api-calls";
import { createDatabase, query } from "../support/postgres";
import { removeFolder, scratchFolder } from "../support/scratch";
import { newTenant } from "../support/tenants";

async function newKey(maker, name, partner?) {
  const { key } = await createApiKey(maker, { name, partner, canWrite: true });
  const { id } = await db().apiKey.findFirstOrThrow({ orderBy: { id: "desc" } });
  return { id, works: async () => (await callerWith(key)("GET", "/partners")).status === 200 };
}

const working = (...keys) => Promise.all(keys.map((key) => key.works()));

/** A partner whose `editor` is an owner too, so that `owner` can go. */
async function twoOwners() {
  const tenant = await newTenant();
  await changeRole(OPERATOR, tenant.slug, tenant.editor.id, { role: "owner" });
  return tenant;
}

test("a key names its maker, and owners see it beside them in the team", async () => {
  const { slug, owner, viewer } = await newTenant();
  await newKey(owner, "CRM", slug);
  await newKey(OPERATOR, "Cron", slug);
  expect((await listApiKeys(owner, slug)).items).toMatchObject([
    { createdBy: "Command line" },
    { createdBy: owner.email },
  ]);
  const keysSeenBy = async (actor) => (await listTeam(actor, slug)).flatMap(({ keys }) => keys);
  expect(await keysSeenBy(OPERATOR)).toMatchObject([{ name: "CRM" }]);
  expect(await keysSeenBy(viewer)).toEqual([]);
});

test.for([
  ["removed", ({ slug, owner, editor }, keep) => removeFromTeam(editor, slug, owner.id, keep)],
  ["leaving", ({ slug, owner }, keep) => removeFromTeam(owner, slug, owner.id, keep)],
  [
    "demoted",
    ({ slug, owner, editor }, keep) => changeRole(editor, slug, owner.id, { role: "editor" }, keep),
  ],
])("an owner who is %s loses their keys there, but for those kept", async ([, change]) => {
  const [acme, other] = [await twoOwners(), await newTenant()];
  await db().membership.create({
    data: { userId: acme.owner.id, partnerId: other.id, role: "owner" },
  });
  const lost = await newKey(acme.owner, "Lost", acme.slug);
  const kept = await newKey(acme.owner, "Kept", acme.slug);
  const elsewhere = await newKey(acme.owner, "Elsewhere", other.slug);
  const colleagues = await newKey(acme.editor, "Theirs", acme.slug);

  await change(acme, [kept.id]);
  expect(await working(lost, kept, elsewhere, colleagues)).toEqual([false, true, true, true]);
  expect(
    await db().auditEntry.findMany({ where: { partnerId: acme.id, action: "key.revoked" } }),
  ).toMatchObject([{ summary: "Revoked the key Lost" }]);
});

test("a refused removal revokes nothing, and a kept key outlasts a later change of role", async () => {
  const { slug, owner, editor } = await newTenant();
  const key = await newKey(owner, "CRM", slug);
  await expect(removeFromTeam(owner, slug, owner.id)).rejects.toThrow("last owner");
  await changeRole(owner, slug, editor.id, { role: "owner" });
  await expect(removeFromTeam(owner, slug, owner.id, ["CRM"])).rejects.toThrow("a key's id");
  await changeRole(editor, slug, owner.id, { role: "editor" }, [key.id]);
  await changeRole(editor, slug, owner.id, { role: "viewer" });
  expect(await key.works()).toBe(true);
});

test("an admin who steps down loses the keys that needed the role, and the rest with the account", async () => {
  const [acme, other] = [await twoOwners(), await newTenant()];
  for (const { id } of [acme.owner, acme.viewer]) await setAdmin(OPERATOR, id, true);
  const admin = { ...acme.owner, isAdmin: true };
  const everyPartner = await newKey(admin, "All");
  const foreign = await newKey(admin, "Foreign", other.slug);
  const [own, kept] = [
    await newKey(admin, "Own", acme.slug),
    await newKey(admin, "Kept", acme.slug),
  ];
  const [{ keys }] = (await listUsers(OPERATOR, { search: admin.email })).items;
  expect(keys.filter((key) => key.needsAdmin).map(({ name }) => name)).toEqual(["Foreign", "All"]);

  await setAdmin(OPERATOR, admin.id, false);
  expect(await working(everyPartner, foreign, own)).toEqual([false, false, true]);
  await deleteUser(OPERATOR, admin.id, [kept.id]);
  expect(await working(own, kept)).toEqual([false, true]);
  expect((await listApiKeys(OPERATOR, acme.slug)).items).toMatchObject([
    { name: "Kept", createdBy: admin.label },
  ]);
});

test("no key that is made during its maker's removal survives it", async () => {
  const { id, slug, owner, editor } = await twoOwners();
  const make = () => createApiKey(owner, { name: "Late", partner: slug, canWrite: true });
  await Promise.allSettled([make(), removeFromTeam(editor, slug, owner.id), make(), make()]);
  expect(await db().apiKey.count({ where: { partnerId: id, revokedAt: null } })).toBe(0);
});

test("keys from 0.1.0 get the maker that the audit log proves, and no guess", async () => {
  const [url, folder] = [await createDatabase(inject("postgresUrl")), scratchFolder()];
  onTestFinished(() => removeFolder(folder));
  const init = "20261220000000_init";
  cpSync(`prisma/migrations/${init}`, `${folder}/${init}`, { recursive: true });
  await migrate(url, folder);
  await query(
    url,
    `CREATE TEMP TABLE made AS SELECT hint, name, email, at::timestamptz FROM (VALUES
       ('1', 'CRM', 'ada@x.test', '2026-02-01'), ('2', 'CRM', 'bo@x.test', '2026-02-02'),
       ('3', 'Twin', 'ada@x.test', '2026-02-03'), ('4', 'Twin', 'bo@x.test', '2026-02-03'),
       ('5', 'Cron', NULL, '2026-02-04'), ('6', 'Old', 'bo@x.test', '2025-06-01')
     ) AS t (hint, name, email, at);
     INSERT INTO "User" (id, email, name, "createdAt")
       SELECT gen_random_uuid(), name || '@x.test', name, '2026-01-01' FROM unnest('{ada,bo}'::text[]) name;
     INSERT INTO "ApiKey" (id, name, hash, hint, "canWrite", "createdAt")
       SELECT gen_random_uuid(), name, hint, hint, true, at FROM made;
     INSERT INTO "AuditEntry" (id, actor, "actorEmail", action, summary, "createdAt")
       SELECT gen_random_uuid(), 'Command line', email, 'key.created', 'Created the key ' || name,
         at + interval '5 ms' FROM made`,
  );
  await migrate(url);
  const keys = await query(
    url,
    `SELECT "createdBy", u.name FROM "ApiKey" LEFT JOIN "User" u ON u.id = "creatorId" ORDER BY hint`,
  );
  expect(keys.map(Object.values)).toEqual([
    ["ada@x.test", "ada"],
    ["bo@x.test", "bo"],
    [null, null],
    [null, null],
    ["Command line", null],
    ["bo@x.test", null],
  ]);
});
