import type { ReactElement } from "react";
import type { Portal } from "@/lib/portal/portal";
import { Hero } from "./hero";
import { Items } from "./items";
import { PortalPage } from "./portal-page";

export function HomePage({ portal }: { portal: Portal }): ReactElement {
  return (
    <PortalPage portal={portal} path="/">
      <Hero portal={portal} />
      <Items portal={portal} />
    </PortalPage>
  );
}
