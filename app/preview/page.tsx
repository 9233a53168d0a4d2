import type { ReactElement } from "react";
import { PreviewPortal } from "@/components/studio/preview/frame/preview-portal";
import { samplePortal } from "@/lib/portal/sample";
import { userOrSignIn } from "@/lib/server/auth/current-user";

/** A portal of no partner's, for a look that has none, such as a preset. */
export default async function SamplePreviewPage(): Promise<ReactElement> {
  await userOrSignIn();
  return <PreviewPortal initial={samplePortal("Portal", {})} />;
}
