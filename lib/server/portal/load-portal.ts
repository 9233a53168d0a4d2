import { LRUCache } from "lru-cache";
import type { Portal } from "@/lib/portal/portal";
import type { View } from "@/lib/routing/view";
import { lookupId } from "@/lib/server/auth/access";
import { loadContent } from "@/lib/server/content/load-content";
import { db } from "@/lib/server/infra/database";
import { shared } from "@/lib/server/infra/shared";
import { linkBase, mainDomain, portalHome } from "@/lib/server/sites/portal-url";
import { versionCss } from "@/lib/server/themes/compiled-css";
import { compiledWordingOf, lookOf } from "@/lib/server/themes/stored-look";
import { withDefaults } from "@/lib/theme/document";
import { AppError } from "@/lib/validation/errors";

type Published = Pick<
  Portal,
  "partner" | "settings" | "tokens" | "customCss" | "compiledWording" | "content" | "canonical"
>;

/** Keyed by revision like the pages, so an entry is never wrong, only unused. */
const recent = shared(
  "publishedPortals",
  () =>
    new LRUCache<string, Published, string>({
      maxSize: 12_000_000,
      sizeCalculation: (portal) => JSON.stringify(portal).length,
      fetchMethod: (_key, _stale, { context: themeId }) => loadPublished(themeId),
      ignoreFetchAbort: true,
    }),
);

/** A portal as one view shows it. Only published data is ever read. */
export async function loadPortal(view: View): Promise<Portal> {
  const { themeId, revision, mode, isModeForced, isSignedIn, mount } = view;
  const published = await recent.forceFetch(`${themeId} ${revision}`, { context: themeId });
  const base = linkBase(published.partner.slug, mount);
  return { ...published, mode, isModeForced, isSignedIn, base };
}

async function loadPublished(themeId: string): Promise<Published> {
  const theme = await db().theme.findUnique({
    where: { id: lookupId(themeId) },
    select: {
      name: true,
      versions: { orderBy: { number: "desc" }, take: 1 },
      partner: { include: { domains: { where: { verifiedName: { not: null } } } } },
    },
  });
  if (!theme?.versions[0]) throw new AppError("not_found", "There is no such portal.");

  const { id, slug, name, domains } = theme.partner;
  const { document, tokens } = lookOf(theme.versions[0]);
  return {
    partner: { id, slug, name },
    settings: withDefaults({ ...document, brand: { name, ...document.brand } }),
    tokens,
    customCss: (await versionCss(id, theme.versions[0])).value ?? "",
    compiledWording: compiledWordingOf(theme.versions[0]),
    content: await loadContent(theme.partner),
    canonical: portalHome(slug, mainDomain({ id: themeId, name: theme.name }, domains)),
  };
}
