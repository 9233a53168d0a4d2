// `node servers.mjs app <port>` is the operator's app, and `bare <port> <app's port>` is httpxy alone.
import { Agent, createServer } from "node:http";
import { createProxyServer } from "httpxy";

const [kind, port, appPort] = process.argv.slice(2);
const row = "<tr><td>Invoice 1042</td><td>Paid</td><td>1,250.00</td></tr>";
const page = Buffer.from(
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Invoices</title>` +
    `<link rel="stylesheet" href="/app.css"></head><body><table>${row.repeat(170)}</table></body></html>`,
);

function app(_, response) {
  response.writeHead(200, { "content-type": "text/html", "content-length": page.length }).end(page);
}

const agent = new Agent({ keepAlive: true });
const proxy = createProxyServer({ target: new URL(`http://127.0.0.1:${appPort ?? 1}`), agent });
const bare = (request, response) => proxy.web(request, response).catch(() => response.destroy());

createServer(kind === "app" ? app : bare).listen(Number(port), "127.0.0.1");
