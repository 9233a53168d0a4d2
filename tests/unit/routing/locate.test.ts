import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { clientAddress, requestedHost } from "@/lib/routing/forwarded";
import { locate } from "@/lib/routing/locate";

const RULES = { studio: "studio.example.com", partnerDomain: "portals.example.com", skipPaths: [] };

function at(host, path = "/", rules = {}, headers = {}) {
  return locate(host, new URL(`http://127.0.0.1${path}`), new Headers(headers), {
    ...RULES,
    ...rules,
  });
}

describe("hosts", () => {
  test.each([
    "acme.portals.example.com",
    "ACME.Portals.Example.COM",
    "acme.portals.example.com:8443",
    "acme.portals.example.com.:80",
  ])("%s is acme", (host) =>
    expect(at(host)).toEqual({ address: { slug: "acme" }, mount: "host", path: "/" }),
  );

  test.each([
    "acme.other.example",
    "x.acme.portals.example.com",
    "acme.portals.example.com.evil.example",
    "acmeportals.example.com",
    "localhost",
  ])("%s can only be a custom domain", (host) =>
    expect(at(host)).toMatchObject({ address: { domain: host } }),
  );

  test.each(["", "a b", "a/b", "a..b", "user@acme.portals.example.com", "a".repeat(300)])(
    "%j is no host",
    (host) => expect(at(host)).toBe("nowhere"),
  );

  test("no host but the studio's reaches the studio", () => {
    const hosts = fc.oneof(
      fc.string(),
      fc.domain(),
      fc.domain().map((name) => `${RULES.studio}.${name}`),
    );
    fc.assert(
      fc.property(hosts, (host) => at(host, "/sign-in") !== "app"),
      { seed: 1 },
    );
    expect(at("Studio.Example.com:443", "/sign-in")).toBe("app");
  });

  test("a studio on localhost also answers by address", () => {
    expect(at("127.0.0.1:3000", "/", { studio: "localhost" })).toBe("app");
  });
});

describe("paths", () => {
  test.each([
    "/portal/x",
    "/Portal/x",
    "/%70ortal/x",
    "/portal%2Fx",
    "/api/v1/partners/%E0%A4",
    "/partners/a%00",
    "//portal/x",
    "/_next/data/b/portal/x.json",
  ])("%s is not served on the studio's host", (path) =>
    expect(at(RULES.studio, path)).toBe("nowhere"),
  );

  test.each(["/api/health", "/api/tls/allow"])("%s answers on any host", (path) => {
    expect(at("10.0.0.7:3000", path)).toBe("app");
  });

  test("skipped paths are whole segments, and never internal ones", () => {
    const rules = { skipPaths: ["/.well-known", "/portal"] };
    expect(at("acme.example", "/.well-known/security.txt", rules)).toBe("app");
    expect(at("acme.example", "/.well-known-not", rules)).toMatchObject({ mount: "host" });
    expect(at("acme.example", "/portal/x", rules)).toBe("nowhere");
  });
});

describe("naming a partner without DNS", () => {
  const rules = { pathPrefix: "/t", header: "x-tenant", queryParam: "tenant" };
  const acme = { address: { slug: "acme" } };

  test("is off unless set", () => {
    expect(at(RULES.studio, "/t/acme?tenant=acme", {}, { "x-tenant": "acme" })).toBe("app");
  });

  test("by path, header or query", () => {
    expect(at(RULES.studio, "/t/Acme/about", rules)).toEqual({
      ...acme,
      mount: "path",
      path: "/about",
    });
    expect(at(RULES.studio, "/t/acme", rules)).toEqual({ ...acme, mount: "path", path: "/" });
    expect(at(RULES.studio, "/a", rules, { "x-tenant": "acme" })).toEqual({
      ...acme,
      mount: "host",
      path: "/a",
    });
    expect(at(RULES.studio, "/a?tenant=acme", rules)).toEqual({
      ...acme,
      mount: "query",
      path: "/a",
    });
  });

  test("never puts one partner on another's host", () => {
    const found = at("acme.portals.example.com", "/t/other?tenant=other", rules, {
      "x-tenant": "other",
    });
    expect(found).toMatchObject(acme);
  });
});

describe("forwarded headers", () => {
  test("a forwarded host counts only on a request by address", () => {
    expect(requestedHost("127.0.0.1:3000", "acme.example")).toBe("acme.example");
    expect(requestedHost("other.example", "acme.example")).toBe("other.example");
  });

  test("a forwarded address counts only as far back as proxies are trusted", () => {
    const chain = "claimed, 198.51.100.1, 198.51.100.2";
    expect([0, 1, 2].map((hops) => clientAddress("peer", chain, hops))).toEqual([
      "peer",
      "198.51.100.2",
      "198.51.100.1",
    ]);
    expect(clientAddress("peer", undefined, 1)).toBe("peer");
  });
});
