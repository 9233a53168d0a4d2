import type { ReactElement } from "react";
import { NotFoundPanel } from "@/components/portal/not-found-panel";
import { PortalPage } from "@/components/portal/portal-page";
import { getPortal, type PortalProps } from "@/lib/server/portal/get-portal";

/** An ordinary page that middleware serves with status 404; `notFound()` would need JavaScript. */
export default async function Missing(props: PortalProps): Promise<ReactElement> {
  const portal = await getPortal(props);
  return (
    <PortalPage portal={portal}>
      <NotFoundPanel portal={portal} />
    </PortalPage>
  );
}
