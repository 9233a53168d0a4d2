import type { ReactElement } from "react";
import { PreviewPortal } from "@/components/studio/preview/frame/preview-portal";
import { SAMPLE_CONTENT } from "@/components/studio/preview/frame/sample-content";
import type { Portal } from "@/lib/portal/portal";
import { userOrSignIn } from "@/lib/server/auth/current-user";
import { withDefaults } from "@/lib/theme/document";
import { resolveTheme } from "@/lib/theme/resolve";

const BASE = { prefix: "", query: "" };

/** A portal of no partner's, for a look that has none, such as a preset. */
export default async function SamplePreviewPage(): Promise<ReactElement> {
  await userOrSignIn();
  const settings = withDefaults({});
  const portal: Portal = {
    partner: { id: "", slug: "", name: settings.brand.name },
    settings,
    tokens: resolveTheme(settings),
    customCss: "",
    content: SAMPLE_CONTENT,
    mode: "light",
    isModeForced: false,
    isSignedIn: false,
    base: BASE,
    canonical: { origin: "", base: BASE },
  };
  return <PreviewPortal initial={portal} />;
}
