"use client";

import type { ReactElement } from "react";
import { usePortal } from "@/components/portal/portal-context";
import { href } from "@/lib/portal/links";

export default function PortalError(): ReactElement {
  const portal = usePortal();
  const { name } = portal.partner;
  return (
    <main data-part="portal" className="px-4">
      <title>{name}</title>
      <div data-part="backdrop" />
      <div data-part="panel">
        <a data-part="brand" href={href(portal, "/")}>
          <img
            data-part="logo"
            className="rounded-md"
            alt=""
            width={36}
            height={36}
            src={href(portal, "/brand/images/appleIcon.png")}
          />
          <span data-part="brand-name">{name}</span>
        </a>
        <h1>Something went wrong</h1>
        <p>This page could not be shown. Please try again in a moment.</p>
        <button data-part="button" onClick={() => location.reload()}>
          Try again
        </button>
      </div>
    </main>
  );
}
