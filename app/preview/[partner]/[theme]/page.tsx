import type { ReactElement } from "react";
import { PreviewPortal } from "@/components/studio/preview/frame/preview-portal";
import { draftPortal } from "@/lib/server/previews/draft-portal";
import { versionPortal } from "@/lib/server/previews/look-portal";
import type { ThemeRef } from "@/lib/server/themes/require-theme";
import { loadAsUser } from "@/lib/server/web/page";

/** The draft, or with `?live` the look that visitors see. */
export default async function PreviewPage(props: {
  params: Promise<ThemeRef>;
  searchParams: Promise<{ live?: string }>;
}): Promise<ReactElement> {
  const [ref, query] = await Promise.all([props.params, props.searchParams]);
  const isDraft = query.live === undefined;
  const load = isDraft ? draftPortal : versionPortal;
  const portal = await loadAsUser((actor) => load(actor, ref));
  return <PreviewPortal initial={portal} withSamples={isDraft} />;
}
