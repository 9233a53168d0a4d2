import { expect, onTestFinished, test, vi } from "vitest";
import { OPERATOR } from "@/lib/server/auth/actor";
import { pruneEmails } from "@/lib/server/email/prune-emails";
import { db } from "@/lib/server/infra/database";
import { startWorkers } from "@/lib/server/infra/jobs";
import { setSuspended } from "@/lib/server/partners/suspend-partner";
import { publishTheme } from "@/lib/server/themes/publish-theme";
import { patchDraft } from "@/lib/server/themes/save-draft";
import { getSchedule, schedulePublish } from "@/lib/server/themes/schedule-publish";
import { getVersion } from "@/lib/server/themes/versions";
import { runSchedule, THEME_WORKERS } from "@/lib/server/themes/workers";
import { queue, settled, startMail } from "../support/email";
import { mailCount } from "../support/smtp";
import { newTenant } from "../support/tenants";

const smtp = await startMail();
const MESSAGE = { template: "message", subject: "Hello", text: "Hello" };
const LINK = { template: "signIn", url: "https://acme.example/in", minutes: 30 };

test("mail waits through a suspension, then goes once, unless its link has expired", async () => {
  const [acme, other] = [await newTenant(), await newTenant()];
  await setSuspended(OPERATOR, acme.slug, true);
  const message = await queue(acme.id, "ada@example.com", MESSAGE);
  const link = await queue(acme.id, "bo@example.com", LINK);
  const held = { status: "queued", attempts: 0, cause: "Held while the partner is suspended." };
  for (const { id } of [message, link]) await settled(id, held);
  await settled((await queue(other.id, "cy@example.com", MESSAGE)).id, { status: "sent" });

  const createdAt = new Date(Date.now() - 5 * 86_400_000);
  await db().email.updateMany({ where: { partnerId: acme.id }, data: { createdAt } });
  await pruneEmails();
  await settled(message.id, held);
  expect(mailCount(smtp.mailbox, "ada@example.com")).toBe(0);

  await setSuspended(OPERATOR, acme.slug, false);
  await pruneEmails();
  await settled(message.id, { status: "sent", attempts: 1, cause: null });
  await settled(link.id, { status: "failed", cause: "Its link expired before it could be sent." });
  expect(["ada", "bo"].map((to) => mailCount(smtp.mailbox, `${to}@example.com`))).toEqual([1, 0]);
});

test("resuming releases more mail than one batch holds", async () => {
  const { id: partnerId, slug } = await newTenant();
  await setSuspended(OPERATOR, slug, true);
  const mail = { partnerId, template: "message", to: "di@example.com", subject: "Hello" };
  await db().email.createMany({
    data: Array(101).fill({ ...mail, status: "queued", isHeld: true, sealedMessage: "unreadable" }),
  });
  await setSuspended(OPERATOR, slug, false);
  const held = () => db().email.count({ where: { partnerId, isHeld: true } });
  await vi.waitFor(async () => expect(await held()).toBe(0), { timeout: 30_000 });
});

/** A partner whose schedule fell due while it was suspended. */
async function heldSchedule() {
  const acme = await newTenant();
  await patchDraft(acme.editor, acme.ref, { seeds: { primary: "#c2255c" } });
  await schedulePublish(acme.editor, acme.ref, { at: new Date(Date.now() + 3e6).toISOString() });
  await setSuspended(OPERATOR, acme.slug, true);
  const where = { theme: { partnerId: acme.id } };
  const [schedule] = await db().scheduledPublish.updateManyAndReturn({
    where,
    data: { at: new Date() },
  });
  await runSchedule(schedule);
  return acme;
}

test("a scheduled publish waits through a suspension, then goes ahead", async () => {
  const { slug, ref } = await heldSchedule();
  expect(await getVersion(OPERATOR, ref)).toMatchObject({ version: 0 });

  await setSuspended(OPERATOR, slug, false);
  onTestFinished(await startWorkers(THEME_WORKERS));
  await vi.waitFor(async () => expect(await getSchedule(OPERATOR, ref)).toBeNull(), 30_000);
  expect((await getVersion(OPERATOR, ref)).document.seeds?.primary).toBe("#c2255c");
});

test("it does not undo what an admin published after its time", async () => {
  const { id, slug, ref } = await heldSchedule();
  await patchDraft(OPERATOR, ref, { seeds: { primary: "#1864ab" } });
  await publishTheme(OPERATOR, ref);
  await setSuspended(OPERATOR, slug, false);
  expect(await getSchedule(OPERATOR, ref)).toBeNull();
  expect((await getVersion(OPERATOR, ref)).document.seeds?.primary).toBe("#1864ab");
  expect(
    await db().auditEntry.count({ where: { partnerId: id, action: "theme.unscheduled" } }),
  ).toBe(1);
});
