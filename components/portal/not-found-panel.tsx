"use client";

import type { ReactElement } from "react";
import { href } from "@/lib/portal/links";
import { usePortal } from "./portal-context";

export function NotFoundPanel(): ReactElement {
  const portal = usePortal();
  return (
    <div data-part="panel">
      <span data-part="badge">404</span>
      <h1>Page not found</h1>
      <p>The address may be mistyped, or the page may have moved.</p>
      <a data-part="button" href={href(portal, "/")}>
        Back to {portal.partner.name}
      </a>
    </div>
  );
}
