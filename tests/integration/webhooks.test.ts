import { Webhook } from "standardwebhooks";
import { expect, onTestFinished, test } from "vitest";
import { WEBHOOK_EVENT_TYPES } from "@/lib/schemas/webhooks";
import { eventSchema } from "@/lib/server/api/openapi/webhooks";
import { record } from "@/lib/server/audit/record";
import { OPERATOR } from "@/lib/server/auth/actor";
import { grantOwnership, releaseOwnership } from "@/lib/server/domains/check/ownership";
import { db } from "@/lib/server/infra/database";
import { transaction } from "@/lib/server/infra/transaction";
import { redeemLink } from "@/lib/server/members/redeem-link";
import { runSchedule } from "@/lib/server/themes/workers";
import { createWebhook } from "@/lib/server/webhooks/create-webhook";
import { deleteWebhook } from "@/lib/server/webhooks/delete-webhook";
import { deliverWebhook } from "@/lib/server/webhooks/deliver-webhook";
import { getWebhook, listWebhooks } from "@/lib/server/webhooks/find-webhooks";
import { listWebhookDeliveries } from "@/lib/server/webhooks/list-deliveries";
import { post } from "@/lib/server/webhooks/post";
import { replaceSecret } from "@/lib/server/webhooks/replace-secret";
import { resendDelivery } from "@/lib/server/webhooks/resend-delivery";
import { sendTestEvent } from "@/lib/server/webhooks/send-test-event";
import { switchWebhook } from "@/lib/server/webhooks/switch-webhook";
import { updateWebhook } from "@/lib/server/webhooks/update-webhook";
import { pruneDeliveries } from "@/lib/server/webhooks/workers";
import { newCaller } from "../support/api-calls";
import { emailedToken } from "../support/outbox";
import { startReceiver } from "../support/receiver";
import { newTenant } from "../support/tenants";

async function newWebhook(answer?, events = WEBHOOK_EVENT_TYPES) {
  const receiver = await startReceiver(answer);
  const { id, secret } = await createWebhook(OPERATOR, {
    url: `${receiver.url}/hooks?token=t0ken`,
    events,
  });
  onTestFinished(() => receiver.stop().then(() => deleteWebhook(OPERATOR, id)));
  const log = async () => (await listWebhookDeliveries(OPERATOR, id)).items.reverse();
  /** Gives every delivery one try, as the queue would. Resolves to how many ask for another. */
  async function deliver(isLast = false) {
    let retries = 0;
    for (const delivery of await log())
      await deliverWebhook(delivery, { isLast }).catch(() => retries++);
    return retries;
  }
  return { ...receiver, id, secret, log, deliver };
}

test("every kind of change arrives, signed and in its documented shape", async () => {
  const { received, secret, deliver } = await newWebhook();
  const call = await newCaller();
  const [partner, hostname] = ["/partners/senor", "xn--seor-hqa.example"];
  await call("POST", "/partners", { slug: "senor", name: "Café Señor" });
  await call("POST", `${partner}/themes/default/publish`);
  await call("PUT", `${partner}/themes/default/schedule`, { at: new Date(Date.now() + 1e6) });
  await runSchedule(await db().scheduledPublish.findFirstOrThrow());
  await call("POST", `${partner}/domains`, { hostname: "señor.example" });
  const domain = await db().domain.findFirstOrThrow({ where: { hostname } });
  await transaction((tx) => grantOwnership(tx, domain, { askedAt: new Date() } as never));
  await call("PATCH", `${partner}/domains/señor.example`, { theme: "default", primary: true });
  await transaction((tx) => releaseOwnership(tx, domain, "its records have gone"));
  await call("DELETE", `${partner}/domains/${hostname}`);
  await call("PATCH", partner, { name: "Señor", externalId: "cus_1" });
  await call("POST", "/plans", { name: "Pro" });
  await call("PUT", `${partner}/plan`, { plan: "pro" });
  const emails = ["ada@example.com", "kim@example.com"];
  const [ada, kim] = (await call("POST", `${partner}/members`, { emails })).body.members;
  const visit = { partnerId: domain.partnerId, urlOf: (path) => `https://${hostname}${path}` };
  const links = [await emailedToken(ada.email)];
  await call("POST", `${partner}/members`, { emails: [ada.email] });
  links.push(await emailedToken(ada.email));
  for (const link of links) await redeemLink(visit, link);
  await call("DELETE", `${partner}/members/${kim.id}`);
  for (const step of ["suspend", "resume"]) await call("POST", `${partner}/${step}`);
  await call("DELETE", partner);

  expect(await deliver()).toBe(0);
  const events = received.map(({ body, headers }) => new Webhook(secret).verify(body, headers)) as {
    type;
    data;
  }[];
  for (const event of events) expect(eventSchema(event.type).parse(event)).toEqual(event);
  expect(new Set(events.map(({ type }) => type))).toEqual(new Set(WEBHOOK_EVENT_TYPES));
  const dataOf = (wanted) => events.filter(({ type }) => type === wanted).map(({ data }) => data);
  expect(dataOf("theme.published")).toMatchObject([
    { partner: { slug: "senor", name: "Café Señor" }, theme: "default", version: 1 },
    { version: 2, actor: "Key “Test”, by schedule" },
  ]);
  expect(dataOf("domain.themed")).toMatchObject([{ hostname, theme: "default" }]);
  expect(dataOf("partner.external_id_changed")).toMatchObject([
    { partner: { externalId: "cus_1" }, previousExternalId: null },
  ]);
  const membersOf = (type) => dataOf(`member.${type}`).map(({ member }) => member.id);
  expect(["invited", "joined", "removed"].map(membersOf)).toEqual([
    [ada.id, kim.id, ada.id],
    [ada.id],
    [kim.id],
  ]);
  expect(dataOf("partner.deleted")).toMatchObject([{ partner: { slug: "senor", name: "Señor" } }]);
});

test("nothing is queued for a change that is undone, unwanted, or made while the webhook is off", async () => {
  const { id, log } = await newWebhook(undefined, ["partner.renamed"]);
  const change = {
    action: "partner.renamed",
    summary: "Renamed",
    partnerId: (await newTenant()).id,
  } as const;
  const undone = transaction((tx) =>
    record(tx, OPERATOR, change).then(() => Promise.reject(new Error("Undone"))),
  );
  await expect(undone).rejects.toThrow("Undone");
  await switchWebhook(OPERATOR, id, false);
  await transaction((tx) => record(tx, OPERATOR, change));
  expect(await log()).toEqual([]);
  await switchWebhook(OPERATOR, id, true);
  await transaction((tx) => record(tx, OPERATOR, change));
  expect(await log()).toHaveLength(1);
});

test("a failure is retried under one id, given up on, and can be sent again", async () => {
  let status = 500;
  const { id, received, log, deliver } = await newWebhook((response) =>
    response.writeHead(status, "Private reason").end("Private page"),
  );
  await sendTestEvent(OPERATOR, id);
  expect([await deliver(), await deliver(true), await deliver()]).toEqual([1, 0, 0]);
  const [failed] = await log();
  expect(failed).toMatchObject({ status: "failed", attempts: 2, outcome: "Answered 500." });
  expect(await getWebhook(OPERATOR, id)).toMatchObject({ isFailing: true });

  status = 204;
  await resendDelivery(OPERATOR, id, failed!.id);
  await deliver();
  expect(await log()).toMatchObject([{ status: "delivered", attempts: 3 }]);
  expect(received.map(({ headers, body }) => [headers["webhook-id"], body])).toEqual(
    Array(3).fill([failed!.id, failed!.body]),
  );

  await db().webhookDelivery.updateMany({ data: { createdAt: new Date(0) } });
  await pruneDeliveries();
  expect(await log()).toEqual([]);
});

test("a redirect is not followed", async () => {
  const { id, received, log, deliver } = await newWebhook((response) =>
    response.writeHead(307, { location: "/elsewhere" }).end(),
  );
  await sendTestEvent(OPERATOR, id);
  await deliver();
  expect(received.map(({ path }) => path)).toEqual(["/hooks?token=t0ken"]);
  expect(await log()).toMatchObject([
    { status: "retrying", outcome: "Answered 307. Redirects are not followed." },
  ]);
});

test("410 turns the webhook off, and ends what was waiting", async () => {
  const { id, received, log, deliver } = await newWebhook((response) =>
    response.writeHead(410).end(),
  );
  await sendTestEvent(OPERATOR, id);
  await sendTestEvent(OPERATOR, id);
  expect([await deliver(), received.length]).toEqual([0, 1]);
  expect(await log()).toMatchObject([{ status: "failed" }, { status: "failed" }]);
  expect((await getWebhook(OPERATOR, id)).offReason).toContain("410");
  await expect(sendTestEvent(OPERATOR, id)).rejects.toMatchObject({ code: "conflict" });
});

test("a silent, abrupt, endless or plain-text receiver each gets its own outcome", async () => {
  const { url, stop } = await startReceiver((response, { path }) => {
    if (path === "/abrupt") response.destroy();
    if (path === "/endless") response.write("…");
  });
  onTestFinished(stop);
  expect(await post(`${url}/silent`, "{}", {}, 50)).toEqual({ outcome: "No answer in time." });
  expect((await post(`${url}/abrupt`, "{}", {})).outcome).toMatch(/closed/);
  expect((await post(`${url}/endless`, "{}", {})).status).toBe(200);
  expect((await post(url.replace("http", "https"), "{}", {})).outcome).toMatch(/TLS/);
});

test("secrets are stored encrypted, and a replaced one signs too until its day is over", async () => {
  const { id, secret: old, received, deliver } = await newWebhook();
  const { secret } = await replaceSecret(OPERATOR, id);
  const stored = JSON.stringify([await db().webhook.findMany(), await listWebhooks(OPERATOR)]);
  for (const hidden of [old, secret]) expect(stored).not.toContain(hidden.slice(6));
  expect(JSON.stringify(await db().auditEntry.findMany())).not.toContain("t0ken");

  const verifyNext = async (key: string) => {
    await sendTestEvent(OPERATOR, id);
    await deliver();
    return new Webhook(key).verify(received.at(-1)!.body, received.at(-1)!.headers);
  };
  for (const key of [old, secret])
    expect(await verifyNext(key)).toMatchObject({ type: "webhook.test" });
  await db().webhook.update({ where: { id }, data: { oldSecretUntil: new Date(0) } });
  await expect(verifyNext(old)).rejects.toThrow("No matching signature");
  await verifyNext(secret);
});

test("only admins reach webhooks, and bad settings are refused at their field", async () => {
  const { id, url } = await newWebhook();
  const { owner } = await newTenant();
  const settings = { url, events: ["theme.published"] };
  const attempts = [
    createWebhook(owner, settings),
    updateWebhook(owner, id, settings),
    switchWebhook(owner, id, false),
    resendDelivery(owner, id, id),
    listWebhooks(owner),
    ...[getWebhook, listWebhookDeliveries, replaceSecret, sendTestEvent, deleteWebhook].map(
      (operation) => operation(owner, id),
    ),
  ];
  expect(await Promise.allSettled(attempts)).toMatchObject(
    attempts.map(() => ({ reason: { code: "forbidden" } })),
  );

  for (const bad of [
    { url: "" },
    { url: "not an address" },
    { url: url.replace("http", "ftp") },
    { events: [] },
  ]) {
    await expect(updateWebhook(OPERATOR, id, { ...settings, ...bad })).rejects.toMatchObject({
      issues: [{ path: Object.keys(bad)[0] }],
    });
  }
  await updateWebhook(OPERATOR, id, settings);
  expect(await getWebhook(OPERATOR, id)).toMatchObject({
    url: `${url}/`,
    events: ["theme.published"],
  });
});
