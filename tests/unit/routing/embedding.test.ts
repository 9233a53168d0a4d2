import { expect, test } from "vitest";
import { isEmbeddable, messageTargets } from "@/lib/routing/embedding";
import { readSettings } from "@/lib/server/infra/settings";

test("EMBED_ORIGINS is read as browsers spell origins", () => {
  const EMBED_ORIGINS =
    "HTTPS://App.Example.com:443/, http://*.localhost:3000 https://bücher.example";
  expect(readSettings({ EMBED_ORIGINS }).EMBED_ORIGINS).toEqual([
    "https://app.example.com",
    "http://*.localhost:3000",
    "https://xn--bcher-kva.example",
  ]);
  expect(readSettings({}).EMBED_ORIGINS).toEqual([]);
});

test.each([
  "*",
  "https://*",
  "app.example.com",
  "https://a.example/app",
  "https://a.example;sandbox",
])("EMBED_ORIGINS refuses %s", (EMBED_ORIGINS) =>
  expect(() => readSettings({ EMBED_ORIGINS })).toThrow("Give origins such as"),
);

test("only a link's session, and the way in to one, can be framed", () => {
  expect(isEmbeddable("/sign-in/link?token=x", null)).toBe(true);
  expect(isEmbeddable("/preview/acme/default", "a=1; __Host-link-session=x")).toBe(true);
  expect(isEmbeddable("/admin/users", "studio-session=x; not-link-session=y")).toBe(false);
  expect(isEmbeddable("/admin/users", "link-session=; studio-session=x")).toBe(false);
});

test("a message is aimed at an allowed origin and at no other", () => {
  const allowed = ["https://app.example", "https://*.portals.example"];
  expect(messageTargets(allowed, "https://acme.portals.example")).toEqual([
    "https://acme.portals.example",
  ]);
  for (const parent of ["https://xportals.example", "http://a.portals.example", undefined]) {
    expect(messageTargets(allowed, parent)).toEqual(["https://app.example"]);
  }
});
