import { request } from "node:http";
import { buffer, text } from "node:stream/consumers";

interface Options {
  method?: string;
  headers?: Record<string, string>;
  body?: string | Buffer;
}

/** One request to a loopback port, with its host and path exactly as given; `fetch` tidies both. */
export function send(
  port: number,
  host: string,
  path = "/",
  { method, headers, body }: Options = {},
) {
  return new Promise<{ status: number; headers; bytes: Buffer; text: string }>(
    (resolve, reject) => {
      const options = { host: "127.0.0.1", port, path, method, headers: { host, ...headers } };
      request(options, (response) =>
        buffer(response).then((bytes) => {
          resolve({
            status: response.statusCode!,
            headers: response.headers,
            bytes,
            text: String(bytes),
          });
        }, reject),
      )
        .on("error", reject)
        .end(body);
    },
  );
}

/**
 * Starts a request whose body the caller writes, or withholds. Without a `content-length` it is
 * chunked. The answer may come before the body has ended.
 */
export function openRequest(port: number, host: string, path: string, headers = {}) {
  const options = { host: "127.0.0.1", port, path, method: "POST", agent: false };
  const body = request({ ...options, headers: { host, ...headers } });
  body.flushHeaders();
  const answer = new Promise<{ status: number; headers; text: string }>((resolve, reject) => {
    body.on("error", reject).on("response", (response) => {
      const { statusCode, headers } = response;
      text(response).then((text) => resolve({ status: statusCode!, headers, text }), reject);
    });
  });
  // A request that its caller abandons has no answer to wait for.
  answer.catch(() => undefined);
  return { body, answer };
}

/** A caller of the REST API. A FormData body is sent as it is, and any other as JSON. */
export function apiClient(port: number, key: string) {
  return async (method: string, path: string, body?, headers = {}) => {
    const response = await fetch(`http://127.0.0.1:${port}/api/v1${path}`, {
      method,
      headers: { authorization: `Bearer ${key}`, ...headers },
      body: body instanceof FormData ? body : JSON.stringify(body),
    });
    const text = await response.text();
    const isJson = response.headers.get("content-type")?.includes("json");
    return {
      status: response.status,
      headers: response.headers,
      body: isJson ? JSON.parse(text) : text,
    };
  };
}

export function fileForm(bytes, name = "logo.png") {
  const form = new FormData();
  form.set("file", new Blob([bytes]), name);
  return form;
}
