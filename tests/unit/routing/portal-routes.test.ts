import { existsSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { isPublicFile, movedPath, PORTAL_ROUTES, routePortal } from "@/lib/routing/portal-routes";
import { isStudioPath } from "@/lib/routing/studio-paths";

const site = {
  pages: new Map([
    ["about", { membersOnly: false }],
    ["prices", { membersOnly: true }],
  ]),
};

test("every listed route has its folder", () => {
  const folders = Object.entries(PORTAL_ROUTES).map(([name, route]) => route.folder ?? name);
  expect(folders.filter((folder) => !existsSync(`app/portal/[view]/${folder}`))).toEqual([]);
});

test("every route of the studio is kept from being a partner prefix", () => {
  const segments = ["app", "app/(studio)", "app/(studio)/(console)"]
    .flatMap((folder) => readdirSync(folder))
    .filter((name) => /^[a-z-]+$/.test(name));
  expect(segments.filter((name) => !isStudioPath(`/${name}`))).toEqual([]);
});

test("a members-only page is never cached for visitors", () => {
  expect(routePortal("/About", site)).toMatchObject({ kind: "cached", path: "/pages/about" });
  expect(routePortal("/prices", site).kind).toBe("dynamic");
});

test.each([
  "/nope",
  "/about/more",
  "/pages/prices",
  "/members-only/prices",
  "/missing",
  "/constructor",
  "/robots.txt/x",
])("%s is the one missing page", (path) =>
  expect(routePortal(path, site)).toEqual({
    kind: "cached",
    path: "/missing",
    status: 404,
    sameForMembers: true,
  }),
);

test("a former address leads on, unless a page or a route that was added since has it", () => {
  const movedPages = new Map(["old", "prices", "account"].map((slug) => [slug, "about"]));
  const moved = (path) => movedPath(path, { ...site, movedPages });
  expect(["/old", "/OLD"].map(moved)).toEqual(["/about", "/about"]);
  expect(["/prices", "/account", "/old/more", "/", "/nope"].filter(moved)).toEqual([]);
});

test("a public file is told by its kind, and a route that acts is never one", () => {
  const files = ["/brand/theme.css", "/brand/new.json", "/brand/assets/a-1x1.png", "/robots.txt"];
  expect(files.filter((path) => !isPublicFile(path))).toEqual([]);
  const others = ["/brand/sign-in", "/brand/link/a.b.c", "/brand/../a.css", "/mode", "/a.css"];
  expect(others.filter(isPublicFile)).toEqual([]);
});
