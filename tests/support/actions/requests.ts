import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { fileForm, send } from "../http";
import type { RouteRule } from "./rule";
import { WEBHOOK } from "./seed";

const { encodeReply } = createRequire(import.meta.url)(
  "next/dist/compiled/react-server-dom-turbopack/client.edge",
);

function manifest(name: string) {
  return JSON.parse(readFileSync(`.next/server/${name}-manifest.json`, "utf8"));
}

const SEGMENTS = {
  partner: "acme",
  theme: "default",
  id: WEBHOOK,
  preset: "spare",
  page: "second",
};

/** Every server action in the build, with the path of a page that offers it. */
export function builtActions() {
  return Object.entries<Record<string, string>>(manifest("server-reference").node).map(
    ([id, { exportedName, filename, workers }]) => {
      const pages = Object.keys(workers);
      const page = pages.find((name) => name === `${dirname(filename)}/page`) ?? pages[0];
      const path = page
        .replace(/^app(\/portal\/\[view\])?|\/\(\w+\)|\/page$/g, "")
        .replace(/\[(\w+)\]/g, (_, name) => SEGMENTS[name]);
      return { id, name: exportedName, path: path || "/", isPortal: page.startsWith("app/portal") };
    },
  );
}

/** Every page and route outside the console that goes by the studio's session. */
export function builtRoutes() {
  return Object.keys(manifest("app-paths"))
    .filter((name) => /^\/(api\/studio|preview|look)\//.test(name))
    .map((name) => name.replace(/\/(page|route)$/, ""));
}

export interface Sender {
  port: number;
  host: string;
  cookie: string;
  /** The host of the page that sends the request, when that is another. */
  from?: string;
  headers?: Record<string, string>;
}

export interface Answer {
  /** `ok`, a refusal's code, or the status of an answer that is neither. */
  outcome: string;
  text: string;
  cookies: string[];
}

async function request(sender: Sender, method: string, path: string, content?, more = {}) {
  const { port, host, cookie, from = host } = sender;
  const encoded = new Response(content);
  const type = encoded.headers.get("content-type") ?? "text/plain";
  const headers = {
    cookie,
    origin: `http://${from}`,
    "content-type": type,
    ...sender.headers,
    ...more,
  };
  const body = Buffer.from(await encoded.arrayBuffer());
  const response = await send(port, host, path, { method, headers, body });
  return { ...response, cookies: response.headers["set-cookie"] ?? [] };
}

/** Calls an action as React's client does. */
export async function callAction(sender: Sender, { id, path }, args: unknown[]): Promise<Answer> {
  const response = await request(sender, "POST", path, await encodeReply(args), {
    "next-action": id,
  });
  const { status, headers, text, cookies } = response;
  const redirect = headers["x-action-redirect"];
  if (redirect) {
    return {
      outcome: redirect.includes("/sign-in?next=") ? "unauthenticated" : "ok",
      text,
      cookies,
    };
  }
  const refusal = /^\w+:\{"refusal":\{"code":"(\w+)"/m.exec(text)?.[1];
  const hasValue = /^\w+:\{"value":/m.test(text);
  return { outcome: refusal ?? (hasValue ? "ok" : `status ${status}`), text, cookies };
}

const OUTCOMES = {
  200: "ok",
  202: "ok",
  401: "unauthenticated",
  403: "forbidden",
  404: "not_found",
};

export async function callRoute(
  sender: Sender,
  path: string,
  post: RouteRule["post"],
): Promise<Answer> {
  const form = post?.file && fileForm(post.file);
  const { status, headers, text, cookies } = await request(
    sender,
    post ? "POST" : "GET",
    path,
    form,
  );
  const outcome = headers.location === "/sign-in" ? "unauthenticated" : OUTCOMES[status];
  return { outcome: outcome ?? `status ${status}`, text, cookies };
}

export function formOf(fields: Record<string, string>) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.set(name, value);
  return form;
}
