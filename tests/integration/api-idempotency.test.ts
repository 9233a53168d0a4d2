import { expect, onTestFinished, test } from "vitest";
import { db } from "@/lib/server/infra/database";
import { forgetExpiredCalls } from "@/lib/server/infra/idempotency";
import { settings } from "@/lib/server/infra/settings";
import { newCaller } from "../support/api-calls";
import { newTenant } from "../support/tenants";

const call = await newCaller();
const mail = { to: "ada@example.com", subject: "Invoice 7", text: "It is ready." };

async function sender() {
  const { id, slug } = await newTenant();
  return {
    send: (key?: string, body: object = mail, caller = call) =>
      caller(
        "POST",
        `/partners/${slug}/emails`,
        body,
        key === undefined ? {} : { "idempotency-key": key },
      ),
    count: () => db().email.count({ where: { partnerId: id } }),
  };
}

test("concurrent repeats, more than the pool has connections, queue one mail and get one answer", async () => {
  const { send, count } = await sender();
  const answers = await Promise.all(Array.from({ length: 25 }, () => send("invoice-7")));
  for (const { status, body } of answers) expect([status, body]).toEqual([202, answers[0]!.body]);
  expect(answers.filter(({ headers }) => !headers.has("idempotent-replayed"))).toHaveLength(1);
  expect(await count()).toBe(1);
});

test("a key is refused with another body, but not with the same one in another order", async () => {
  const { send, count } = await sender();
  const first = await send("invoice-7");
  expect(await send("invoice-7", { ...mail, to: "bob@example.com" })).toMatchObject({
    status: 422,
    body: { errors: [{ path: "Idempotency-Key" }] },
  });
  const { text, subject, to } = mail;
  expect((await send("invoice-7", { text, subject, to })).body.id).toBe(first.body.id);
  expect(await count()).toBe(1);
});

test("no key, another key, another caller and another partner each send anew", async () => {
  const [acme, other] = [await sender(), await sender()];
  for (const key of [undefined, undefined, "a", "b"]) await acme.send(key);
  await acme.send("a", mail, await newCaller());
  await other.send("a");
  expect([await acme.count(), await other.count()]).toEqual([5, 1]);
});

test("a refusal leaves the key unused", async () => {
  const { send, count } = await sender();
  const { MAIL_HOURLY_LIMIT } = settings();
  onTestFinished(() => void Object.assign(settings(), { MAIL_HOURLY_LIMIT }));
  Object.assign(settings(), { MAIL_HOURLY_LIMIT: 1 });
  await send("first");
  expect([(await send("second")).status, (await send("first")).status]).toEqual([429, 202]);
  Object.assign(settings(), { MAIL_HOURLY_LIMIT });
  expect((await send("second")).status).toBe(202);
  expect(await count()).toBe(2);
});

test("an empty or overlong key is refused rather than ignored", async () => {
  const { send, count } = await sender();
  for (const key of ["", "x".repeat(256)]) expect((await send(key)).status).toBe(422);
  expect(await count()).toBe(0);
});

test("a key is forgotten once it expires", async () => {
  const { send, count } = await sender();
  await send("daily");
  await db().idempotentCall.updateMany({ data: { expiresAt: new Date(0) } });
  expect((await send("daily", { ...mail, subject: "Invoice 8" })).status).toBe(202);
  await forgetExpiredCalls();
  expect([await count(), await db().idempotentCall.count()]).toEqual([2, 1]);
});
