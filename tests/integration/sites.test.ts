import { expect, onTestFinished, test, vi } from "vitest";
import { db } from "@/lib/server/infra/database";
import { watchSites } from "@/lib/server/sites/changes";
import { findSite } from "@/lib/server/sites/find-site";
import { publishTheme } from "@/lib/server/themes/publish-theme";
import { newTenant } from "../support/tenants";

const soon = (check) => vi.waitFor(check, { timeout: 15_000 });

test("this process sees its own publish at once, with no notice", async () => {
  const { slug, owner, ref } = await newTenant();
  const { revision } = (await findSite({ slug }))!;
  await publishTheme(owner, ref);
  expect((await findSite({ slug }))!.revision).toBe(revision + 1);
});

test("another process's change arrives by NOTIFY", async () => {
  onTestFinished(await watchSites());
  const { id, slug } = await newTenant();
  expect(await findSite({ slug })).toBeDefined();

  await db().partner.update({ where: { id }, data: { suspendedAt: new Date() } });
  await db().$executeRaw`SELECT pg_notify('site_changed', ${id})`;
  await soon(async () => expect(await findSite({ slug })).toBeUndefined());
});

test("a change that was missed while the listener was cut off is not lost", async () => {
  onTestFinished(await watchSites());
  const { id, slug } = await newTenant();
  expect(await findSite({ slug })).toBeDefined();

  await db().partner.update({ where: { id }, data: { suspendedAt: new Date() } });
  await db().$executeRaw`
    SELECT pg_terminate_backend(pid) FROM pg_stat_activity
    WHERE application_name = 'listener' AND datname = current_database()`;
  await soon(async () => expect(await findSite({ slug })).toBeUndefined());
});
