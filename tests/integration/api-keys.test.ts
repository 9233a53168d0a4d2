import { expect, test } from "vitest";
import { OPERATOR } from "@/lib/server/auth/actor";
import { db } from "@/lib/server/infra/database";
import { settings } from "@/lib/server/infra/settings";
import { createApiKey } from "@/lib/server/keys/create-api-key";
import { listApiKeys } from "@/lib/server/keys/list-api-keys";
import { revokeApiKey } from "@/lib/server/keys/revoke-api-key";
import { callerWith, newCaller } from "../support/api-calls";
import { newTenant } from "../support/tenants";

Object.assign(settings(), { API_RATE_LIMIT: 5 });

test("a key is stored hashed, notes its use, and ends when revoked", async () => {
  const { slug, owner } = await newTenant();
  const { key } = await createApiKey(owner, { name: "CRM", partner: slug, canWrite: false });
  expect(JSON.stringify(await db().apiKey.findMany())).not.toContain(key.slice(3));
  expect((await listApiKeys(owner, slug)).items).toMatchObject([
    { name: "CRM", hint: key.slice(-4), lastUsedAt: null },
  ]);

  expect((await callerWith(key)("GET", "/partners")).body.items).toMatchObject([{ slug }]);
  const [listed] = (await listApiKeys(owner, slug)).items;
  expect(listed!.lastUsedAt).toBeInstanceOf(Date);

  await revokeApiKey(owner, slug, listed!.id);
  const refusal = await callerWith(key)("GET", "/partners");
  expect([refusal.status, refusal.headers.get("www-authenticate")]).toEqual([401, "Bearer"]);
  expect((await listApiKeys(owner, slug)).items).toEqual([]);
});

test("only a partner's owners manage its keys, and only admins the rest", async () => {
  const [acme, other] = [await newTenant(), await newTenant()];
  const input = { name: "CRM", partner: acme.slug, canWrite: true };
  await createApiKey(acme.owner, input);
  const { id } = (await listApiKeys(acme.owner, acme.slug)).items[0]!;
  const refusals = [
    [() => createApiKey(acme.editor, input), "forbidden"],
    [() => createApiKey(other.owner, input), "not_found"],
    [() => createApiKey(acme.owner, { ...input, partner: undefined }), "forbidden"],
    [() => createApiKey(OPERATOR, { ...input, partner: " " }), "invalid"],
    [() => listApiKeys(acme.editor, acme.slug), "forbidden"],
    [() => listApiKeys(acme.owner, null), "forbidden"],
    [() => revokeApiKey(acme.editor, acme.slug, id), "forbidden"],
    [() => revokeApiKey(other.owner, other.slug, id), "not_found"],
    [() => revokeApiKey(acme.owner, null, id), "forbidden"],
  ] as const;
  for (const [attempt, code] of refusals) await expect(attempt()).rejects.toMatchObject({ code });
  expect((await listApiKeys(acme.owner, acme.slug)).items).toHaveLength(1);
  await revokeApiKey(OPERATOR, null, id);
  expect((await listApiKeys(acme.owner, acme.slug)).items).toHaveLength(0);
});

test("a partner has at most 20 keys", async () => {
  const { slug, owner } = await newTenant();
  const create = () => createApiKey(owner, { name: "CRM", partner: slug, canWrite: false });
  const results = await Promise.allSettled(Array.from({ length: 22 }, create));
  expect(results.filter(({ status }) => status === "fulfilled")).toHaveLength(20);
});

test("past its rate a key gets 429 with Retry-After, and other keys carry on", async () => {
  const [busy, calm] = [await newCaller(), await newCaller()];
  const answers = await Promise.all(Array.from({ length: 8 }, () => busy("GET", "/presets")));
  const refused = answers.filter(({ status }) => status === 429);
  expect(refused).toHaveLength(3);
  expect(refused[0]!.headers.get("retry-after")).toMatch(/^[1-9]\d?$/);
  expect((await calm("GET", "/presets")).status).toBe(200);

  await db().rateLimit.updateMany({ data: { expire: 1 } });
  expect((await busy("GET", "/presets")).status).toBe(200);
});
