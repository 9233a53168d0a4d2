import type { Portal } from "@/lib/portal/portal";
import { db } from "@/lib/server/infra/database";
import { loadPortal } from "@/lib/server/portal/load-portal";
import { withDefaults } from "@/lib/theme/document";
import { resolveTheme } from "@/lib/theme/resolve";
import { findMailTheme, type MailBrand } from "./find-mail-theme";

/** The portal whose look a mail wears: as published, or as drafted for a test. */
export async function loadMailPortal(brand: MailBrand & { partnerId: string }): Promise<Portal> {
  const { themeId, revision, brandName, document } = await findMailTheme(db(), brand);
  const portal = await loadPortal({
    themeId,
    revision,
    mode: "light",
    isModeForced: false,
    isSignedIn: false,
    mount: "host",
  });
  if (!brand.isTest) return portal;
  const settings = withDefaults({ ...document, brand: { ...document.brand, name: brandName } });
  return { ...portal, settings, tokens: resolveTheme(document) };
}
