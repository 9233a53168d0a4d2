import { headers } from "next/headers";
import { notFound } from "next/navigation";
import type { Portal } from "@/lib/portal/portal";
import { decodeView, PARTNER_HEADER, VIEW_HEADER } from "@/lib/routing/view";
import { AppError } from "@/lib/validation/errors";
import { loadPortal } from "./load-portal";

/** The props of a page or layout under `app/portal/[view]`. */
export interface PortalProps<Params = unknown> {
  params: Promise<{ view: string } & Params>;
}

/** The partner, tokens and mode of a page. It reads no request data, so the page can be cached. */
export async function getPortal({ params }: PortalProps): Promise<Portal> {
  return loadPortal(decodeView((await params).view) ?? notFound());
}

/** The same from middleware's headers, for dynamic pages, server actions and route handlers. */
export async function requestPortal(): Promise<Portal> {
  const request = await headers();
  const view = decodeView(request.get(VIEW_HEADER) ?? "");
  const portal = view && (await loadPortal(view));
  if (portal?.partner.id !== request.get(PARTNER_HEADER)) {
    throw new AppError("not_found", "There is nothing at this address.");
  }
  return portal;
}
