import type { ReactElement } from "react";
import { SignInPanel } from "@/components/portal/members/sign-in-panel";
import { PortalPage } from "@/components/portal/portal-page";
import type { Portal } from "@/lib/portal/portal";

/** Never called, since the frame stops every click. */
const sendNothing = async (): Promise<undefined> => undefined;

export function SignInPage({ portal }: { portal: Portal }): ReactElement {
  return (
    <PortalPage portal={portal}>
      <SignInPanel portal={portal} action={sendNothing} />
    </PortalPage>
  );
}
