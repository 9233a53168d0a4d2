import { freePort } from "@/lib/server/infra/postgres/cluster";
import { startCaddy } from "../support/caddy";
import { expect, test } from "../support/e2e";
import { send } from "../support/http";
import { startOwnServer } from "../support/installation";
import { startNginx } from "../support/nginx";
import { startUpstream } from "../support/upstream";

const FORWARD_AUTH_SECRET = "a-secret-that-the-proxy-shares-with-us";

const PROXIES = {
  async caddy(port, own, app) {
    const env = {
      FORWARD_AUTH_SECRET,
      STUDIO_HOST: "localhost",
      APP_UPSTREAM: `127.0.0.1:${app.port}`,
    };
    return startCaddy(port, own.port, { file: "forward-auth/Caddyfile", env });
  },
  async nginx(port, own, app) {
    const { stop } = await startNginx(port, {
      "127.0.0.1:3000": `127.0.0.1:${own.port}`,
      "127.0.0.1:8080": `127.0.0.1:${app.port}`,
      "studio.example.com": "localhost",
      '"FORWARD_AUTH_SECRET"': FORWARD_AUTH_SECRET,
    });
    return { stop, get: (host, path, headers = {}) => send(port, host, path, { headers }) };
  },
};

for (const [name, start] of Object.entries(PROXIES)) {
  test(`${name} carries the traffic, and the app gets the gateway's headers`, async () => {
    const app = await startUpstream();
    const own = await startOwnServer({ FORWARD_AUTH_SECRET, TRUSTED_PROXIES: "1" });
    await own.addPartner("acme", "Acme");
    const proxy = await start(await freePort(), own, app);
    const get = (path, headers?) => proxy.get("acme.localhost", path, headers);
    try {
      const forged = { "x-partner-id": "forged", x_partner_slug: "forged" };
      for (const [cookie, kept] of [
        ["a=1; studio-session=forged", "a=1"],
        ["studio-session=forged", ""],
      ]) {
        const { url, headers } = JSON.parse((await get("/a?b", { ...forged, cookie })).text);
        expect([url, headers["x-partner-slug"], headers.cookie ?? ""]).toEqual([
          "/a?b",
          "acme",
          kept,
        ]);
        expect(headers["x-partner-token"]).toMatch(/^eyJ/);
        expect(JSON.stringify(headers)).not.toMatch(/forged|a-secret/);
      }
      expect((await get("/brand/theme.css")).text).toContain("--brand-");
      expect((await get("/api/forward-auth")).headers).not.toHaveProperty("x-partner-token");
      expect((await proxy.get("localhost", "/api/jwks")).text).toContain("P-256");

      app.seen.length = 0;
      await own.api("POST", "/partners/acme/suspend");
      expect((await get("/a")).status).toBe(404);
      expect(app.seen).toEqual([]);
    } finally {
      await Promise.all([proxy.stop(), own.stop(), app.stop()]);
    }
  });
}
