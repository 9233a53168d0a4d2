import type { z } from "zod";
import type { KeyActor } from "@/lib/server/auth/actor";
import type { Upload } from "@/lib/validation/uploads";

export type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

/** The least key that will do. `readAll` and `admin` are `read` and `write` for every partner. */
export type Access = "read" | "readAll" | "write" | "admin";

/** A multipart body with one field, `file`. */
export interface FileBody {
  maxBytes: number;
}

/** An answer that is a file, of one of these types. */
export interface FileAnswer {
  contentTypes: readonly string[];
}

export type RequestHeader = "If-Match" | "Idempotency-Key";
export type AnswerHeader = "ETag" | "Idempotent-Replayed";

type ParamsOf<Path> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? Record<Name, string> & ParamsOf<Rest>
  : unknown;

export interface Call<Params = unknown, Query = unknown, Body = unknown> {
  actor: KeyActor;
  params: Params;
  query: Query;
  /** Valid, but as it was sent, since operations normalise their own input. */
  body: Body;
  header(name: RequestHeader): string | undefined;
  setHeader(name: AnswerHeader, value: string): void;
}

type BodyOf<Body> = Body extends z.ZodType ? z.input<Body> : Body extends FileBody ? Upload : never;

type AnswerOf<Answer> = Answer extends z.ZodType
  ? z.output<Answer>
  : Answer extends FileAnswer
    ? Response
    : unknown;

interface Declaration<Path, Query, Body, Answer> {
  /** The method's name in a generated client. */
  id: string;
  method: Method;
  path: Path;
  summary: string;
  description?: string;
  access: Access;
  query?: Query;
  body?: Body;
  headers?: RequestHeader[];
  /** Without one, the status is 204. */
  answer?: Answer;
  answerHeaders?: AnswerHeader[];
  status?: 201 | 202;
  /** By status: refusals that do not follow from the rest of the declaration. */
  refusals?: Record<number, string>;
}

/** All that is known of a route. Routing, access, validation and OpenAPI follow from it. */
export interface Endpoint extends Declaration<
  string,
  z.ZodObject,
  z.ZodType | FileBody,
  z.ZodType | FileAnswer
> {
  run(call: Call): Promise<unknown>;
}

export interface EndpointGroup {
  name: string;
  description: string;
  endpoints: Endpoint[];
}

/** Has the compiler check `run` against the path and the schemas. */
export function endpoint<
  Path extends string,
  Query extends z.ZodObject,
  Body extends z.ZodType | FileBody | undefined = undefined,
  Answer extends z.ZodType | FileAnswer | undefined = undefined,
>(
  declaration: Declaration<Path, Query, Body, Answer> & {
    run(
      call: Call<ParamsOf<Path>, z.output<Query>, BodyOf<Body>>,
    ): Promise<NoInfer<AnswerOf<Answer>>>;
  },
): Endpoint {
  return declaration as Endpoint;
}

export function successStatus({ answer, status }: Endpoint): number {
  return status ?? (answer ? 200 : 204);
}
