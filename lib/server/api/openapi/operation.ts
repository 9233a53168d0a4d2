import type { z } from "zod";
import {
  type AnswerHeader,
  type Endpoint,
  type RequestHeader,
  successStatus,
} from "@/lib/server/api/endpoint";
import { parameterName } from "@/lib/server/api/match-path";
import { Problem } from "@/lib/server/api/schemas/common";
import { ThemePatch } from "@/lib/server/api/schemas/themes";
import { jsonSchemaOf } from "./json-schemas";
import type { Answer, Content, Operation, Parameter, Schema } from "./types";

const TEXT: Schema = { type: "string" };

const PATH_PARAMETERS: Record<string, string> = {
  slug: "The partner's slug.",
  theme: "The theme's name, such as `default`.",
  n: "The version's number.",
  preset: "The preset's slug.",
  plan: "The plan's slug.",
  hostname: "The domain, in Unicode or punycode.",
  name: "The file's name.",
  id: "The email's id.",
  page: "The page's slug.",
  item: "The item's id.",
  link: "The share link's id.",
  user: "The user's id.",
  invitation: "The invitation's id.",
  member: "The member's id.",
};

const HEADERS: Record<RequestHeader | AnswerHeader | "Retry-After", string> = {
  "If-Match": "The draft's `ETag`, to be refused if someone has changed it since.",
  "Idempotency-Key":
    "Up to 255 characters. For 24 hours, a repeat sends nothing and gets the first answer.",
  ETag: "The draft's revision, for `If-Match`.",
  "Idempotent-Replayed": "`true` if this is the answer to an earlier request.",
  "Retry-After": "Seconds to wait.",
};

export function jsonContent(schema: z.ZodType, type = "application/json"): Content {
  return { [type]: { schema: jsonSchemaOf(schema) } };
}

function parametersOf({ path, query, headers = [] }: Endpoint): Parameter[] {
  const { properties = {}, required = [] } = query ? jsonSchemaOf(query) : {};
  const names = path.split("/").flatMap((segment) => parameterName(segment) ?? []);
  return [
    ...names.map((name): Parameter => ({
      name,
      in: "path",
      required: true,
      description: PATH_PARAMETERS[name],
      schema: TEXT,
    })),
    ...Object.entries(properties).map(([name, field]): Parameter => {
      const { description, ...schema } = field as Schema;
      return { name, in: "query", required: required.includes(name), description, schema };
    }),
    ...headers.map((name): Parameter => ({
      name,
      in: "header",
      required: false,
      description: HEADERS[name],
      schema: TEXT,
    })),
  ];
}

function bodyContent(body: NonNullable<Endpoint["body"]>): Content {
  if ("maxBytes" in body) {
    // In OpenAPI 3.1 raw bytes have no `type`. With "string", a generated client refuses a Blob.
    const file: Schema = {
      contentMediaType: "application/octet-stream",
      format: "binary",
      description: `At most ${body.maxBytes / 2 ** 20} MB.`,
    };
    return {
      "multipart/form-data": {
        schema: { type: "object", properties: { file }, required: ["file"] },
      },
    };
  }
  const asPatch = body === ThemePatch ? jsonContent(body, "application/merge-patch+json") : {};
  return { ...jsonContent(body), ...asPatch };
}

function answerContent(answer: NonNullable<Endpoint["answer"]>): Content {
  if (!("contentTypes" in answer)) return jsonContent(answer);
  return Object.fromEntries(answer.contentTypes.map((type) => [type.replace(/;.*/, ""), {}]));
}

function headersOf(names?: (keyof typeof HEADERS)[]): Answer["headers"] {
  return (
    names &&
    Object.fromEntries(names.map((name) => [name, { description: HEADERS[name], schema: TEXT }]))
  );
}

function refusalsOf({
  access,
  path,
  query,
  body,
  headers,
  refusals,
}: Endpoint): Record<string, Answer> {
  const isUpload = body && "maxBytes" in body;
  const reasons = {
    ...(body && !isUpload && { 400: "The body is not JSON." }),
    401: "The key is missing, unknown or revoked.",
    ...(access !== "read" && { 403: "This key may not do this." }),
    ...(access === "write" && { 403: "This key, or the partner's plan, does not allow this." }),
    ...(path.includes("{") && { 404: "It does not exist, or is another partner's." }),
    ...(headers?.includes("If-Match") && { 412: "The draft has changed." }),
    ...(body && { 408: "The body took too long to arrive." }),
    ...(body && { 413: "The body is too large." }),
    ...(isUpload && { 415: "The file's format is not supported." }),
    ...((body || query) && { 422: "A value is invalid; `errors` says which." }),
    429: "Too many requests.",
    500: "Something went wrong on the server.",
    503: "The database or file storage is away, or the disk is full. Try again.",
    ...refusals,
  };
  const content = jsonContent(Problem, "application/problem+json");
  return Object.fromEntries(
    Object.entries(reasons).map(([status, description]) => [
      status,
      { description, headers: headersOf(status === "429" ? ["Retry-After"] : undefined), content },
    ]),
  );
}

export function operationOf(endpoint: Endpoint, tag: string): Operation {
  const { id, summary, description, access, body, answer, answerHeaders } = endpoint;
  const success = {
    description: "Done.",
    headers: headersOf(answerHeaders),
    content: answer && answerContent(answer),
  };
  return {
    operationId: id,
    summary,
    description,
    tags: [tag],
    security: [{ key: [access] }],
    parameters: parametersOf(endpoint),
    requestBody: body && { required: true, content: bodyContent(body) },
    responses: { [successStatus(endpoint)]: success, ...refusalsOf(endpoint) },
  };
}
