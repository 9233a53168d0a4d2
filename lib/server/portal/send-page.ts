import type { IncomingMessage, ServerResponse } from "node:http";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import type { RenderedPage } from "./render-page";

export async function sendPage(
  { method, headers }: IncomingMessage,
  response: ServerResponse,
  page: RenderedPage,
): Promise<void> {
  if (page.status === 200 && headers["if-none-match"]?.includes(page.etag)) {
    response.writeHead(304, page.headers).end();
    return;
  }
  const isGzipped = /\bgzip\b(?!; *q=0(\.0*)? *(,|$))/.test(headers["accept-encoding"] ?? "");
  const body = isGzipped ? page.gzipped : page.plain;
  if (isGzipped) response.setHeader("content-encoding", "gzip");
  response.setHeader("content-length", body?.length ?? page.plainLength);
  response.writeHead(page.status, page.headers);
  if (body || method === "HEAD") response.end(body);
  // It fails only when the visitor has left.
  else await pipeline([page.gzipped], createGunzip(), response).catch(() => undefined);
}

export async function sendPlain(response: ServerResponse, answer: Response): Promise<void> {
  const body = await answer.text();
  response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(body);
}
