import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, test } from "@playwright/test";
import { clientAddress } from "@/lib/routing/forwarded";
import { freePort } from "@/lib/server/infra/postgres/cluster";
import { startCaddy } from "../support/caddy";

const VISITOR = "203.0.113.7";

for (const file of ["Caddyfile", "forward-auth/Caddyfile"]) {
  test(`through ${file}, only a CDN is believed about who the visitor is`, async () => {
    // Allows any certificate and any visitor, and tells what it was sent.
    const upstream = createServer(({ headers }, response) => response.end(JSON.stringify(headers)));
    await once(upstream.listen(0, "127.0.0.1"), "listening");
    const { port } = upstream.address() as AddressInfo;

    async function forwarded(more: Record<string, string>) {
      const env = {
        STUDIO_HOST: "studio.test",
        FORWARD_AUTH_SECRET: "secret",
        APP_UPSTREAM: `127.0.0.1:${port}`,
        ...more,
      };
      const caddy = await startCaddy(await freePort(), port, { file, env });
      const sent = { "x-forwarded-for": `10.9.8.7, ${VISITOR}`, "x-forwarded-host": "other.test" };
      return JSON.parse((await caddy.get("acme.test", "/", sent).finally(caddy.stop)).text);
    }

    try {
      expect((await forwarded({}))["x-forwarded-for"]).toBe("127.0.0.1");
      const CDN_RANGES = "192.0.2.0/24 127.0.0.1/32";
      const headers = await forwarded({ CDN_RANGES, ACME_EMAIL: "ops@operator.test" });
      expect(clientAddress("127.0.0.1", headers["x-forwarded-for"], 2)).toBe(VISITOR);
      expect(headers["x-forwarded-host"]).toMatch(/^acme\.test:/);
    } finally {
      upstream.close();
    }
  });
}
