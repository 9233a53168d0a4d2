import { requirePartner } from "@/lib/server/auth/access";
import { type KeyActor, requireAdmin, requireWritable } from "@/lib/server/auth/actor";
import { authenticateKey } from "@/lib/server/keys/authenticate-key";
import { readJsonBody, readUpload } from "@/lib/server/web/body";
import { noSuchRoute, problemResponse, wrongMethod } from "@/lib/server/web/problem";
import { toAppError } from "@/lib/server/web/to-app-error";
import { parseInput } from "@/lib/validation/errors";
import { type Access, type Endpoint, successStatus } from "./endpoint";
import { ENDPOINTS } from "./endpoints";
import { matchPath } from "./match-path";

/** Answers a request for the path `segments` below `/api/v1`. */
export async function handleApiRequest(request: Request, segments: string[]): Promise<Response> {
  const matches = ENDPOINTS.flatMap((endpoint) => {
    const params = matchPath(endpoint.path, segments);
    return params ? [{ endpoint, params }] : [];
  });
  if (matches.length === 0) return noSuchRoute();

  const method = request.method === "HEAD" ? "GET" : request.method;
  const match = matches.find(({ endpoint }) => endpoint.method === method);
  if (!match) {
    const allow = matches.map(({ endpoint }) => endpoint.method).join(", ");
    if (method !== "OPTIONS") return wrongMethod(allow);
    return new Response(null, { status: 204, headers: { allow } });
  }
  return run(match.endpoint, request, match.params).catch((error: unknown) =>
    problemResponse(toAppError(error)),
  );
}

async function run(
  endpoint: Endpoint,
  request: Request,
  params: Record<string, string>,
): Promise<Response> {
  const actor = await authenticateKey(request.headers.get("authorization"));
  await requireAccess(actor, endpoint.access, params.slug);

  const headers = new Headers({ "cache-control": "no-store" });
  const result = await endpoint.run({
    actor,
    params,
    query: endpoint.query && parseInput(endpoint.query, queryOf(request)),
    body: await bodyOf(endpoint, request),
    header: (name) => request.headers.get(name) ?? undefined,
    setHeader: (name, value) => headers.set(name, value),
  });
  if (result instanceof Response) {
    headers.forEach((value, name) => result.headers.set(name, value));
    return result;
  }
  const init = { status: successStatus(endpoint), headers };
  return endpoint.answer ? Response.json(result, init) : new Response(null, init);
}

/** Operations check again. Checking here refuses before a body is read, and in one order. */
async function requireAccess(actor: KeyActor, access: Access, slug?: string): Promise<void> {
  if (slug !== undefined) await requirePartner(actor, slug, "viewer");
  if (access === "readAll") requireAdmin(actor, "read");
  if (access === "admin") requireAdmin(actor);
  if (access === "write") requireWritable(actor);
}

/** A blank cursor counts as none, so that a paging loop can start with one. */
function queryOf(request: Request): Record<string, string> {
  const { cursor, ...query } = Object.fromEntries(new URL(request.url).searchParams);
  return cursor ? { cursor, ...query } : query;
}

async function bodyOf({ body }: Endpoint, request: Request): Promise<unknown> {
  if (!body) return undefined;
  if ("maxBytes" in body) return readUpload(request, body.maxBytes);
  const json = await readJsonBody(request);
  parseInput(body, json);
  return json;
}
