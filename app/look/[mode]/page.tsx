import type { ReactElement } from "react";
import { HomePage } from "@/components/portal/home-page";
import { ThemeStyles } from "@/components/portal/theme-styles";
import { languageAttributes } from "@/lib/i18n/language";
import { pageFaces } from "@/lib/server/fonts/used-faces";
import { lookPortal, type LookQuery } from "@/lib/server/previews/look-portal";
import { loadAsUser } from "@/lib/server/web/page";

export default async function LookPage(props: {
  params: Promise<{ mode: string }>;
  searchParams: Promise<LookQuery>;
}): Promise<ReactElement> {
  const [{ mode }, query] = [await props.params, await props.searchParams];
  const portal = await loadAsUser((actor) => lookPortal(actor, query));
  return (
    <div {...languageAttributes(portal.settings.language)}>
      <ThemeStyles portal={portal} faces={pageFaces(portal.settings)} />
      <HomePage portal={{ ...portal, mode: mode === "dark" ? "dark" : "light" }} />
    </div>
  );
}
