import { DEFAULT_THEME } from "@/lib/routing/site";
import { slugify } from "@/lib/routing/slug";
import { uploadLogo } from "@/lib/server/assets/upload-logo";
import { uploadPicture } from "@/lib/server/assets/upload-picture";
import { type Actor, requireAdmin } from "@/lib/server/auth/actor";
import { createItem } from "@/lib/server/content/create-item";
import { createPage } from "@/lib/server/content/create-page";
import { saveHome } from "@/lib/server/content/save-home";
import { hideChecklist } from "@/lib/server/partners/checklist";
import { createPartner } from "@/lib/server/partners/create-partner";
import { portalUrl } from "@/lib/server/sites/portal-url";
import { publishTheme } from "@/lib/server/themes/publish-theme";
import { editDraft } from "@/lib/server/themes/save-draft";
import { isAppError } from "@/lib/validation/errors";
import type { Upload } from "@/lib/validation/uploads";
import type { DemoPartner } from "./demo-partner";
import { fernhollow } from "./fernhollow";
import { nakhla } from "./nakhla";
import { skerry } from "./skerry";
import { voltlane } from "./voltlane";

export interface DemoResult {
  slug: string;
  name: string;
  url: string;
  /** False if a partner already had this slug. That partner is left as it is. */
  isNew: boolean;
}

/** Adds four fictional partners, through the same operations that the studio calls. */
export async function addDemoPartners(actor: Actor): Promise<DemoResult[]> {
  requireAdmin(actor);
  const results: DemoResult[] = [];
  for (const demo of [fernhollow, skerry, voltlane, nakhla]) {
    const { slug, name } = demo;
    const isNew = await createIfMissing(actor, demo);
    if (isNew) {
      await addLook(actor, demo);
      await addContent(actor, demo);
      await hideChecklist(actor, slug);
    }
    results.push({ slug, name, url: portalUrl(slug), isNew });
  }
  return results;
}

async function createIfMissing(actor: Actor, { slug, name }: DemoPartner): Promise<boolean> {
  try {
    await createPartner(actor, { slug, name });
    return true;
  } catch (error) {
    if (isAppError(error) && error.code === "conflict") return false;
    throw error;
  }
}

async function addLook(actor: Actor, demo: DemoPartner): Promise<void> {
  const { slug, name, theme } = demo;
  const { assets } = await uploadLogo(actor, slug, file("logo", demo.logo));
  const banner = await uploadPicture(actor, slug, "banner", file("banner", demo.banner));
  const brand = { ...theme.brand, ...assets, name, banner: banner.name };
  const ref = { partner: slug, theme: DEFAULT_THEME };
  await editDraft(actor, ref, () => ({ ...theme, brand }));
  await publishTheme(actor, ref);
}

async function addContent(actor: Actor, { slug, home, items, pages }: DemoPartner): Promise<void> {
  await saveHome(actor, slug, home);
  for (const page of pages) await createPage(actor, slug, page);
  for (const item of items) {
    const picture = await uploadPicture(actor, slug, "item", file(item.title, item.picture));
    await createItem(actor, slug, { ...item, picture: picture.name });
  }
}

function file(title: string, drawing: string): Upload {
  return { name: `${slugify(title)}.svg`, bytes: Buffer.from(drawing) };
}
