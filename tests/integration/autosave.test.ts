import { expect, onTestFinished, test } from "vitest";
import type { Unsaved } from "@/components/studio/editor/state/backup";
import { DraftSaver } from "@/components/studio/editor/state/draft-saver";
import { getDraft, withCompiledCss } from "@/lib/server/themes/get-draft";
import { patchDraft, saveDraft } from "@/lib/server/themes/save-draft";
import { type FieldValues, withFields } from "@/lib/theme/document/edit";
import { AppError } from "@/lib/validation/errors";
import { newTenant } from "../support/tenants";

/** An editor's saver on the real operations, over a line that can drop requests or answers. */
async function openSaver({ editor, ref }, storage: { unsaved?: Unsaved } = {}) {
  const load = async () => withCompiledCss(editor, ref, await getDraft(editor, ref));
  const draft = await load();
  const line = { drops: "" as "" | "requests" | "answers" };
  const page = { document: draft.document };
  const saver = new DraftSaver(draft, {
    load,
    current: () => page.document,
    apply: (document) => (page.document = document),
    async save(next) {
      const saved = line.drops === "requests" ? undefined : await saveDraft(editor, ref, next);
      if (!saved || line.drops) throw new AppError("unavailable", "Lost.");
      return withCompiledCss(editor, ref, saved);
    },
    backup: {
      read: () => storage.unsaved,
      write: (unsaved) => (storage.unsaved = unsaved),
      clear: () => delete storage.unsaved,
    },
  });
  onTestFinished(() => saver.close());
  function edit(values: FieldValues) {
    page.document = withFields(page.document, values);
    saver.edited();
    return saver.save();
  }
  return { saver, line, storage, edit, stored: async () => (await load()).document };
}

const SETTLED = { isPending: false, failure: undefined };

test("edits made during a save follow it, in order", async () => {
  const { saver, edit, stored, storage } = await openSaver(await newTenant());
  await Promise.all(["a", "b", "c"].map((name) => edit({ "brand.name": name })));
  expect((await stored()).brand?.name).toBe("c");
  expect(saver.read()).toMatchObject(SETTLED);
  expect(storage.unsaved).toBeUndefined();
});

test("a save whose answer was lost is not taken for someone else's, even if undone", async () => {
  const { saver, line, edit, stored } = await openSaver(await newTenant("Acme"));
  line.drops = "answers";
  await edit({ "brand.name": "Arrived" });
  expect(saver.read().failure?.code).toBe("unavailable");

  line.drops = "";
  await edit({ "brand.name": "Acme" });
  expect(saver.read().theirs).toBeUndefined();
  expect((await stored()).brand?.name).toBe("Acme");
});

test("edits from an earlier visit never overwrite what was saved since", async () => {
  const acme = await newTenant();
  const first = await openSaver(acme);
  first.line.drops = "requests";
  await first.edit({ "brand.tagline": "Mine" });
  await patchDraft(acme.owner, acme.ref, { brand: { tagline: "Theirs" } });

  const { saver, stored, storage } = await openSaver(acme, { ...first.storage });
  saver.recover();
  await saver.save();
  expect(saver.read().theirs?.document.brand?.tagline).toBe("Theirs");
  expect((await stored()).brand?.tagline).toBe("Theirs");
  expect(storage.unsaved?.document.brand?.tagline).toBe("Mine");
});

test("fields that the server refuses wait, and the rest is saved", async () => {
  const { saver, edit, stored } = await openSaver(await newTenant());
  const banner = `${"0".repeat(32)}-1x1.png`;
  await edit({ customCss: "@import 'a';", "brand.banner": banner, "brand.tagline": "Saved" });
  expect(saver.read().refused.map(({ path }) => path)).toEqual(["customCss", "brand.banner"]);
  expect((await stored()).brand).toEqual({ name: "Acme", tagline: "Saved" });

  await edit({ customCss: "a { color: red }", "brand.banner": undefined });
  expect(saver.read()).toMatchObject({
    ...SETTLED,
    refused: [],
    saved: { compiledCss: "a{color:red}" },
  });
});
