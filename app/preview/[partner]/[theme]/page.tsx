import type { ReactElement } from "react";
import { PreviewPortal } from "@/components/studio/preview/frame/preview-portal";
import { compileCustomCss } from "@/lib/server/custom-css/compile";
import { draftPortal } from "@/lib/server/portal/draft-portal";
import { readLook } from "@/lib/server/themes/read-look";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { loadAsUser } from "@/lib/server/web/page";
import { withDefaults } from "@/lib/theme/document";

/** The draft, or with `?live` the look that visitors see. */
export default async function PreviewPage(props: {
  params: Promise<ThemeRef>;
  searchParams: Promise<{ live?: string }>;
}): Promise<ReactElement> {
  const [ref, query] = await Promise.all([props.params, props.searchParams]);
  const portal = await loadAsUser(async (actor) => {
    const draft = await draftPortal(actor, ref);
    if (query.live === undefined) return draft;
    const { document, tokens } = await readLook(actor, ref, "live");
    const settings = withDefaults(document);
    return { ...draft, settings, tokens, customCss: compileCustomCss(settings.customCss) };
  });
  return <PreviewPortal initial={portal} />;
}
