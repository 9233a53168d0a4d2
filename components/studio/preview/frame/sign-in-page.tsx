import type { ReactElement } from "react";
import type { FormState } from "@/components/portal/members/form-action";
import { SignInPanel } from "@/components/portal/members/sign-in-panel";
import { PortalPage } from "@/components/portal/portal-page";
import type { Portal } from "@/lib/portal/portal";

/** The frame stops every click, but a phone's keyboard can submit a form without one. */
export const sendNothing = async (): Promise<FormState<never>> => ({
  refusal: { code: "forbidden", message: "This is a preview, so nothing is sent.", issues: [] },
});

export function SignInPage({ portal }: { portal: Portal }): ReactElement {
  return (
    <PortalPage portal={portal}>
      <SignInPanel portal={portal} action={sendNothing} />
    </PortalPage>
  );
}
