"use client";

import type { ReactElement } from "react";
import { usePortal } from "@/components/portal/portal-context";

export default function PortalError(): ReactElement {
  const { partner } = usePortal();
  return (
    <main className="px-4">
      <title>{partner.name}</title>
      <div data-part="panel">
        <span data-part="brand-name">{partner.name}</span>
        <h1>Something went wrong</h1>
        <p>This page could not be shown. Please try again in a moment.</p>
        <button data-part="button" onClick={() => location.reload()}>
          Try again
        </button>
      </div>
    </main>
  );
}
