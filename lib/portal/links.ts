import { type ImageSource, imageSource } from "@/lib/theme/asset-name";
import type { Portal } from "./portal";

/** Empty for a portal on a host of its own. */
export interface LinkBase {
  /** Such as `/t/acme`. */
  prefix: string;
  /** Such as `tenant=acme`. */
  query: string;
}

export function withBase({ prefix, query }: LinkBase, link: string): string {
  const [, path, search = "", hash = ""] = /^(\/(?!\/)[^?#]*)(\?[^#]*)?(#.*)?$/s.exec(link) ?? [];
  if (path === undefined) return link;
  const added = query && `${search ? "&" : "?"}${query}`;
  return `${prefix}${prefix && path === "/" ? "" : path}${search}${added}${hash}`;
}

/** A link for the page: a path is placed within the portal, and anything else is left alone. */
export function href(portal: Pick<Portal, "base">, link: string): string {
  return withBase(portal.base, link);
}

/** A path as a full URL on the portal's canonical address. */
export function canonicalUrl({ canonical }: Pick<Portal, "canonical">, path: string): string {
  return canonical.origin + withBase(canonical.base, path);
}

/** The `src`, `width` and `height` of an uploaded image. */
export function picture(portal: Pick<Portal, "base">, name: string): ImageSource {
  const image = imageSource(name);
  return { ...image, src: href(portal, image.src) };
}
