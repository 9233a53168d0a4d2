import { expect, test } from "vitest";
import { uploadLogo } from "@/lib/server/assets/upload-logo";
import { db } from "@/lib/server/infra/database";
import { createPartner } from "@/lib/server/partners/create-partner";
import { listPartners } from "@/lib/server/partners/list-partners";
import { getDraft } from "@/lib/server/themes/get-draft";
import { publishTheme } from "@/lib/server/themes/publish-theme";
import { patchDraft, saveDraft } from "@/lib/server/themes/save-draft";
import { seedFromLogo } from "@/lib/server/themes/seed-from-logo";
import { logoBytes } from "../support/logos";
import { newTenant } from "../support/tenants";

const upload = (name) => ({ name, bytes: logoBytes(name) });
const themeRow = (partnerId) => db().theme.findFirstOrThrow({ where: { partnerId } });

test.each([
  ["patch", (actor, ref) => patchDraft(actor, ref, { seeds: { primary: "red" } })],
  [
    "save",
    (actor, ref) => saveDraft(actor, ref, { document: { brand: { name: "B" } }, revision: 1 }),
  ],
  ["seed", (actor, ref) => seedFromLogo(actor, ref, upload("app-icon.png"))],
  ["publish", (actor, ref) => publishTheme(actor, ref)],
])("only a partner's own editors can %s its theme", async (_name, change) => {
  const [acme, other] = [await newTenant(), await newTenant()];
  const before = await themeRow(acme.id);

  await expect(change(other.owner, acme.ref)).rejects.toMatchObject({ code: "not_found" });
  await expect(change(acme.viewer, acme.ref)).rejects.toMatchObject({ code: "forbidden" });
  expect(await themeRow(acme.id)).toEqual(before);

  await change(acme.editor, acme.ref);
  expect(await themeRow(acme.id)).not.toEqual(before);
});

test("a partner's users see and list only their own partner, and create none", async () => {
  const [acme, other] = [await newTenant(), await newTenant()];
  expect((await listPartners(acme.viewer)).items.map(({ slug }) => slug)).toEqual([acme.slug]);
  await expect(getDraft(acme.viewer, other.ref)).rejects.toMatchObject({ code: "not_found" });
  await expect(createPartner(acme.owner, { slug: "mine", name: "Mine" })).rejects.toMatchObject({
    code: "forbidden",
  });
});

test("a draft cannot borrow another partner's file", async () => {
  const [acme, other] = [await newTenant(), await newTenant()];
  const { assets } = await uploadLogo(other.owner, other.slug, upload("app-icon.png"));
  const patch = { brand: { logo: assets.logo } };
  await expect(patchDraft(acme.owner, acme.ref, patch)).rejects.toMatchObject({
    issues: [{ path: "brand.logo" }],
  });
  expect((await patchDraft(other.owner, other.ref, patch)).document.brand!.logo).toBe(assets.logo);
});

test("patches made at once are all kept, and publishes are numbered without gaps", async () => {
  const { owner, ref } = await newTenant();
  const sizes = ["sm", "md", "lg", "xl"];
  await Promise.all(
    sizes.map((size) => patchDraft(owner, ref, { shape: { radius: { [size]: 3 } } })),
  );
  expect((await getDraft(owner, ref)).document.shape!.radius).toEqual({
    sm: 3,
    md: 3,
    lg: 3,
    xl: 3,
  });

  const published = await Promise.all(sizes.map(() => publishTheme(owner, ref)));
  expect(published.map(({ version }) => version).sort()).toEqual([1, 2, 3, 4]);
});

test("of two saves from the same revision, exactly one is kept", async () => {
  const { owner, editor, ref } = await newTenant();
  const results = await Promise.allSettled(
    [owner, editor].map((actor) =>
      saveDraft(actor, ref, { document: { brand: { name: actor.label } }, revision: 1 }),
    ),
  );
  expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
});

test("a new logo leaves none of the previous one's colours", async () => {
  const { owner, ref } = await newTenant();
  await patchDraft(owner, ref, { seeds: { accent: "gold", neutralTint: "none" } });
  const { document } = await seedFromLogo(owner, ref, upload("app-icon.png"));
  expect(document.seeds).toEqual({ primary: "#0ca678", neutralTint: "none" });
});
