import { expect, onTestFinished, test, vi } from "vitest";
import { readAsset } from "@/lib/server/assets/asset-files";
import { assetUses } from "@/lib/server/assets/asset-uses";
import { UPLOADS } from "@/lib/server/assets/authorize-upload";
import { deleteAsset } from "@/lib/server/assets/delete-asset";
import { listAssets } from "@/lib/server/assets/list-assets";
import { removeFiles } from "@/lib/server/assets/remove-files";
import { requireAssets } from "@/lib/server/assets/require-assets";
import { storeAssets } from "@/lib/server/assets/store-assets";
import { sweepAssets, UNUSED_DAYS } from "@/lib/server/assets/sweep-assets";
import { uploadPicture } from "@/lib/server/assets/upload-picture";
import { ASSET_WORKERS } from "@/lib/server/assets/workers";
import { OPERATOR } from "@/lib/server/auth/actor";
import { createItem } from "@/lib/server/content/create-item";
import { createPage } from "@/lib/server/content/create-page";
import { db } from "@/lib/server/infra/database";
import { startWorkers } from "@/lib/server/infra/jobs";
import { consumeRateLimit } from "@/lib/server/infra/rate-limit";
import { storage } from "@/lib/server/infra/storage";
import { transaction } from "@/lib/server/infra/transaction";
import { deletePartner } from "@/lib/server/partners/delete-partner";
import { publishTheme } from "@/lib/server/themes/publish-theme";
import { patchDraft } from "@/lib/server/themes/save-draft";
import { schedulePublish } from "@/lib/server/themes/schedule-publish";
import { IMAGE_SLOTS } from "@/lib/theme/document/assets";
import { DAY_MS } from "@/lib/validation/days";
import { logoBytes } from "../support/logos";
import { outcome } from "../support/refusals";
import { newTenant } from "../support/tenants";

const eventually = (check) => vi.waitFor(check, { timeout: 30_000 });

async function store(
  { id },
  content: string,
  shape: object = { extension: "png", width: 1, height: 1 },
) {
  const item = { bytes: Buffer.from(content), extension: "", ...shape };
  return (await storeAssets(OPERATOR, id, `${content}.png`, { item })).item;
}

test("a file stays while a draft, version, schedule, item, page or stylesheet names it", async () => {
  const acme = await newTenant();
  const { slug, ref, editor } = acme;
  const setLogo = async (content) =>
    patchDraft(editor, ref, { brand: { logo: await store(acme, content) } });
  for (const content of ["history", "live"])
    await setLogo(content).then(() => publishTheme(editor, ref));
  await setLogo("scheduled");
  await schedulePublish(editor, ref, { at: new Date(Date.now() + DAY_MS).toISOString() });
  for (const slot of [...IMAGE_SLOTS, "paletteSource", "logoSource"]) {
    await patchDraft(editor, ref, { brand: { [slot]: await store(acme, slot) } });
  }
  const file = await store(acme, "font", { extension: "woff2" });
  await patchDraft(editor, ref, {
    typography: { uploads: [{ file, family: "Own", weight: "400", style: "normal" }] },
    customCss: `body { background: url(/brand/assets/${await store(acme, "css")}) }`,
  });
  await createItem(editor, slug, { title: "Item", picture: await store(acme, "item") });
  await createPage(editor, slug, {
    title: "Page",
    slug: "page",
    body: `![](/brand/assets/${await store(acme, "page")})`,
  });

  const { items: assets } = await listAssets(acme.viewer, slug);
  for (const { name } of assets)
    expect(await outcome(deleteAsset(editor, slug, name))).toBe("conflict");
  expect(Object.fromEntries(assets.map(({ label, uses }) => [label, uses]))).toMatchObject({
    "history.png": ["history"],
    "live.png": ["live"],
    "scheduled.png": ["scheduled"],
    "font.png": ["draft"],
    "item.png": ["content"],
  });
});

test("an editor deletes an unused file, and another partner's copy stays", async () => {
  const [acme, globex] = [await newTenant(), await newTenant()];
  const [name] = [await store(acme, "spare"), await store(globex, "spare")];
  expect((await listAssets(acme.viewer, acme.slug, { status: "unused" })).items).toHaveLength(1);
  expect(await outcome(deleteAsset(acme.viewer, acme.slug, name))).toBe("forbidden");
  expect(await outcome(deleteAsset(globex.owner, acme.slug, name))).toBe("not_found");
  expect(await outcome(deleteAsset(acme.editor, acme.slug, "../\0"))).toBe("not_found");
  await deleteAsset(acme.editor, acme.slug, name);
  await removeFiles({ partnerId: acme.id, names: [name] }, { isLast: false });
  expect(await outcome(readAsset(acme.id, name))).toBe("not_found");
  expect(await outcome(readAsset(globex.id, name))).toBe("done");
});

test("a deletion waits for a save that has already checked the file, and then refuses", async () => {
  const acme = await newTenant();
  const name = await store(acme, "contested");
  const { deletion } = await transaction(async (tx) => {
    await requireAssets(tx, acme.id, [{ path: "picture", name }]);
    const deletion = outcome(deleteAsset(acme.editor, acme.slug, name));
    await eventually(async () => {
      const waiting = await db().$queryRaw`
        SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
      expect(waiting).toHaveLength(1);
    });
    await tx.item.create({
      data: { partnerId: acme.id, position: 0, title: "", text: "", link: "", picture: name },
    });
    return { deletion };
  });
  expect(await deletion).toBe("conflict");
});

test("of a real save and a deletion at once, exactly one succeeds", async () => {
  const acme = await newTenant();
  for (let round = 0; round < 10; round++) {
    const name = await store(acme, `race ${round}`);
    const save =
      round % 2
        ? patchDraft(acme.editor, acme.ref, { brand: { logo: name } })
        : createItem(acme.editor, acme.slug, { title: "Item", picture: name });
    const results = await Promise.all(
      [save, deleteAsset(acme.owner, acme.slug, name)].map(outcome),
    );
    expect(results.filter((result) => result === "done")).toHaveLength(1);
  }
});

test("a file that is uploaded again survives the removal of its former self", async () => {
  const acme = await newTenant();
  const name = await store(acme, "again");
  const remove = () => removeFiles({ partnerId: acme.id, names: [name] }, { isLast: false });
  await deleteAsset(acme.editor, acme.slug, name);
  const put = storage().put;
  vi.spyOn(storage(), "put").mockImplementationOnce((...file) => put(...file).then(remove));
  await store(acme, "again");
  await remove();
  expect(String(await readAsset(acme.id, name))).toBe("again");
});

test("the sweep deletes only what has been unused for the whole period", async () => {
  const acme = await newTenant();
  for (const content of ["old", "uploaded again"]) await store(acme, content);
  const logo = await store(acme, "used again");
  await sweepAssets({});
  const where = { partnerId: acme.id, unusedSince: { not: null } };
  await db().asset.updateMany({
    where,
    data: { unusedSince: new Date(Date.now() - (UNUSED_DAYS + 1) * DAY_MS) },
  });
  for (const content of ["new", "uploaded again"]) await store(acme, content);
  await patchDraft(acme.editor, acme.ref, { brand: { logo } });
  await sweepAssets({});
  const { items: assets } = await listAssets(acme.viewer, acme.slug);
  expect(assets.map(({ label }) => label).sort()).toEqual([
    "new.png",
    "uploaded again.png",
    "used again.png",
  ]);
  expect(await db().asset.count({ where })).toBe(2);
});

test("uploads are limited for each partner", async () => {
  const [busy, calm] = [await newTenant(), await newTenant()];
  const upload = ({ slug }) =>
    outcome(
      uploadPicture(OPERATOR, slug, "item", { name: "a.png", bytes: logoBytes("app-icon.png") }),
    );
  for (let count = 1; count < UPLOADS.times; count++) await consumeRateLimit(UPLOADS, busy.id);
  expect([await upload(busy), await upload(busy), await upload(calm)]).toEqual([
    "done",
    "rate_limited",
    "done",
  ]);
});

test("a partner deleted during a storage outage loses its files once storage is back", async () => {
  const acme = await newTenant();
  const name = await store(acme, "doomed");
  await patchDraft(acme.editor, acme.ref, { brand: { logo: name } });
  const outage = vi.spyOn(storage(), "delete").mockRejectedValue(new Error("Storage is away."));
  onTestFinished(await startWorkers(ASSET_WORKERS));
  await deletePartner(OPERATOR, acme.slug);
  const retryNow = (isLast: boolean) => db().$executeRaw`
    UPDATE pgboss.job SET start_after = now(), retry_limit = CASE WHEN ${isLast} THEN 1 ELSE retry_limit END
    WHERE state = 'retry' AND data ->> 'partnerId' = ${acme.id}`;
  await eventually(async () => expect(await retryNow(true)).toBe(1));
  await eventually(async () =>
    expect(await db().$queryRaw`SELECT id FROM pgboss.job WHERE state = 'failed'`).toHaveLength(1),
  );
  expect(await outcome(readAsset(acme.id, name))).toBe("done");

  outage.mockRestore();
  await eventually(async () => {
    await retryNow(false);
    expect(await outcome(readAsset(acme.id, name))).toBe("not_found");
  });
});

test("names that a page makes up are not listed as uses", async () => {
  const acme = await newTenant();
  const name = await store(acme, "real");
  const body = `${name} ${"a".repeat(32)}.png`;
  await createPage(acme.editor, acme.slug, { title: "Page", slug: "page", body });
  expect([...(await assetUses(db(), acme.id)).keys()]).toEqual([name]);
});
