import { expect } from "vitest";
import { ENDPOINTS } from "@/lib/server/api/endpoints";
import { handleApiRequest } from "@/lib/server/api/handle-request";
import { matchPath } from "@/lib/server/api/match-path";
import { openApiDocument } from "@/lib/server/api/openapi/document";
import { Problem } from "@/lib/server/api/schemas/common";
import { OPERATOR } from "@/lib/server/auth/actor";
import { createApiKey } from "@/lib/server/keys/create-api-key";

/** For integration tests: calls the API in this process, and holds every answer to its declaration. */
export function callerWith(key?: string) {
  return async (method: string, path: string, body?, headers = {}) => {
    const url = new URL(path, "http://localhost");
    const segments = url.pathname.split("/").slice(1).map(decodeURIComponent);
    const request = new Request(url, {
      method,
      headers: { ...(key && { authorization: `Bearer ${key}` }), ...headers },
      body: body instanceof FormData || body instanceof Uint8Array ? body : JSON.stringify(body),
    });
    const response = await handleApiRequest(request, segments);
    const type = response.headers.get("content-type")?.replace(/;.*/, "");
    const text = await response.text();
    const answer = {
      status: response.status,
      headers: response.headers,
      body: type?.includes("json") ? JSON.parse(text) : text,
    };
    const endpoint = ENDPOINTS.find(
      (known) => known.method === method && matchPath(known.path, segments),
    );
    if (endpoint) expectAsDeclared(endpoint, answer, type);
    return answer;
  };
}

function expectAsDeclared(endpoint, { status, headers, body }, type?: string) {
  const { responses } = openApiDocument().paths[endpoint.path]![endpoint.method.toLowerCase()]!;
  expect(responses, JSON.stringify(body)).toHaveProperty(String(status));
  expect(Object.keys(responses[status]!.content ?? {})).toEqual(
    type ? expect.arrayContaining([type]) : [],
  );
  expect(headers.get("cache-control")).toBe("no-store");
  const schema = status >= 400 ? Problem : endpoint.answer;
  // Parsing drops undeclared fields, so equality shows that there are none.
  if (schema?.parse) expect(JSON.parse(JSON.stringify(schema.parse(body)))).toEqual(body);
}

export async function newCaller({
  partner = undefined as string | undefined,
  canWrite = true,
} = {}) {
  return callerWith((await createApiKey(OPERATOR, { name: "Test", partner, canWrite })).key);
}
