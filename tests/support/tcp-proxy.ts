import { once } from "node:events";
import { connect, createServer, type Socket } from "node:net";

/** Stands between the app and a loopback service, to watch their traffic or to break it. */
export async function startProxy(serviceUrl: string) {
  const url = new URL(serviceUrl);
  const target = Number(url.port);
  const sockets = new Set<Socket>();
  let state: "up" | "down" | "hanging" = "up";
  let onRequest = (chunk: Buffer) => void chunk;

  function track(socket: Socket) {
    sockets.add(socket.setNoDelay());
    return socket.on("error", () => undefined).on("close", () => sockets.delete(socket));
  }
  const server = createServer((client) => {
    track(client);
    if (state === "down") return client.resetAndDestroy();
    if (state === "hanging") return client.resume();
    const service = track(connect(target, "127.0.0.1"));
    client
      .on("data", (chunk) => (onRequest(chunk), service.write(chunk)))
      .on("close", () => service.destroy());
    service.pipe(client);
    service.on("close", () => client.destroy());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  url.port = String(server.address().port);

  /** Each change cuts the connections that are open. */
  function set(next: typeof state) {
    state = next;
    for (const socket of sockets) socket.destroy();
  }
  return {
    url: url.href,
    set,
    /** How many statements on our own tables `work` causes. The job queue's polling has none. */
    async countQueries(work: () => Promise<unknown>) {
      let count = 0;
      onRequest = (chunk) =>
        void (count += Number(/(FROM|UPDATE|INTO) ("public"\.)?"[A-Z]/.test(String(chunk))));
      await work();
      onRequest = () => undefined;
      return count;
    },
    async stop() {
      set("down");
      await once(server.close(), "close");
    },
  };
}
