import { expect, test } from "vitest";
import { OPERATOR } from "@/lib/server/auth/actor";
import { applyPreset } from "@/lib/server/presets/apply-preset";
import { createPreset } from "@/lib/server/presets/create-preset";
import { deletePreset } from "@/lib/server/presets/delete-preset";
import { listPresets } from "@/lib/server/presets/find-presets";
import { updatePreset } from "@/lib/server/presets/update-preset";
import { patchDraft } from "@/lib/server/themes/save-draft";
import { seedFromLogo } from "@/lib/server/themes/seed-from-logo";
import { getVersion } from "@/lib/server/themes/versions";
import { auditTheme } from "@/lib/theme/audit";
import { withDefaults } from "@/lib/theme/document";
import { resolveTheme } from "@/lib/theme/resolve";
import { logoBytes } from "../support/logos";
import { newTenant } from "../support/tenants";

async function brandedTenant() {
  const tenant = await newTenant();
  await seedFromLogo(tenant.editor, tenant.ref, {
    name: "logo.png",
    bytes: logoBytes("app-icon.png"),
  });
  const { document } = await patchDraft(tenant.editor, tenant.ref, {
    links: { website: "acme.example" },
    typography: {
      heading: "Acme Grotesk",
      body: "lora",
      stylesheetUrl: "https://fonts.example/a.css",
    },
    layout: { sidebar: "right" },
    customCss: "a{color:red}",
  });
  return { ...tenant, document };
}

test("seven presets ship, each readable and distinct in colours, fonts, shape and layout", async () => {
  const presets = await listPresets(OPERATOR);
  expect(presets.map(({ slug }) => slug)).toEqual([
    "default",
    "modern",
    "classic",
    "minimal",
    "vibrant",
    "elegant",
    "nature",
  ]);
  for (const { document } of presets) {
    expect(auditTheme(resolveTheme(document)).filter(({ passes }) => !passes)).toEqual([]);
  }
  for (const group of ["seeds", "typography", "shape", "layout"]) {
    expect(
      new Set(presets.map(({ document }) => JSON.stringify(withDefaults(document)[group]))).size,
    ).toBe(7);
  }
  const heroes = presets.map(({ document }) => withDefaults(document).layout.hero);
  expect(new Set([...heroes, withDefaults({}).layout.hero]).size).toBe(8);
});

test("applying takes all of the style or keeps the colours; name, logos and links stay", async () => {
  const { editor, ref, document: before } = await brandedTenant();
  const { brand, links, customCss, seeds } = before;
  const kept = await applyPreset(editor, ref, { preset: "modern", keepColors: true });
  expect(kept.document).toMatchObject({
    brand,
    links,
    customCss,
    seeds,
    typography: { heading: "Space Grotesk" },
  });
  expect(kept.document.layout!.sidebar).toBeUndefined();

  const whole = await applyPreset(editor, ref, { preset: "modern" });
  expect(whole.document).toMatchObject({ brand, links, seeds: { primary: "#4f46e5" } });
});

test("a preset made from a partner's theme holds nothing of that partner but its style", async () => {
  const { ref } = await brandedTenant();
  const { slug, document } = await createPreset(OPERATOR, { name: "Modern", fromTheme: ref });
  expect(slug).toBe("modern-2");
  expect(document).toEqual({
    formatVersion: 1,
    seeds: { primary: "#0ca678" },
    typography: { body: "Lora" },
    layout: { hero: "tiles", sidebar: "right" },
  });
});

test("new partners start from the chosen preset, and changing it later changes no portal", async () => {
  const { slug } = await createPreset(OPERATOR, { name: "House style", copyOf: "nature" });
  await updatePreset(OPERATOR, slug, { isDefault: true });
  const { viewer, ref } = await newTenant();
  const live = await getVersion(viewer, ref);
  expect(live.document.typography!.heading).toBe("Fraunces");

  await updatePreset(OPERATOR, slug, { document: { seeds: { primary: "red" } } });
  await expect(deletePreset(OPERATOR, slug)).rejects.toMatchObject({ code: "conflict" });
  await expect(updatePreset(OPERATOR, slug, { archived: true })).rejects.toMatchObject({
    code: "conflict",
  });
  await updatePreset(OPERATOR, "default", { isDefault: true });
  await deletePreset(OPERATOR, slug);
  expect(await getVersion(viewer, ref)).toEqual(live);
});

test("an archived preset is hidden from partners, and an unreadable one is refused", async () => {
  const { owner, ref } = await newTenant();
  await updatePreset(OPERATOR, "classic", { archived: true });
  expect((await listPresets(owner)).map(({ slug }) => slug)).not.toContain("classic");
  await expect(applyPreset(owner, ref, { preset: "classic" })).rejects.toMatchObject({
    code: "not_found",
  });
  await expect(updatePreset(owner, "classic", { archived: false })).rejects.toMatchObject({
    code: "forbidden",
  });

  const document = { overrides: { dark: { text: "#222" } } };
  await expect(createPreset(OPERATOR, { name: "Murky", document })).rejects.toMatchObject({
    code: "low_contrast",
  });
});
