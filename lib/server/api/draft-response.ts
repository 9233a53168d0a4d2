import type { Draft } from "@/lib/server/themes/get-draft";

export function draftResponse({ document, revision }: Draft): Response {
  return Response.json(document, { headers: { etag: `"${revision}"` } });
}

/** The draft revision that `If-Match` names. Proxies that compress mark our tag as weak. */
export function expectedRevision(request: Request): number | undefined {
  const tag = request.headers.get("if-match")?.trim();
  if (!tag || tag === "*") return undefined;
  return Number(/^(?:W\/)?"?(\d{1,9})"?$/.exec(tag)?.[1] ?? 0);
}
