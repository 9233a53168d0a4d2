// The fastest that Node can send given answers: a lookup by path, and nothing else.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

process.once("message", (answers: Map<string, { headers; whole; bytes: Buffer }>) => {
  const server = createServer((request, response) => {
    const { headers, whole, bytes } = answers.get(request.url!)!;
    if (request.headers["if-none-match"]) response.writeHead(304, headers).end();
    else response.writeHead(200, whole).end(bytes);
  });
  server.listen(0, "127.0.0.1", () => process.send!((server.address() as AddressInfo).port));
});
