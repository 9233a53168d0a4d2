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
        <h1>{portal.errorWords.heading}</h1>
        <p>{portal.errorWords.text}</p>
        <button data-part="button" onClick={() => location.reload()}>
          {portal.errorWords.retry}
        </button>
      </div>
    </main>
  );
}
