import postcss from "postcss";
import { expect, test, vi } from "vitest";
import { OPERATOR } from "@/lib/server/auth/actor";
import { connection, db } from "@/lib/server/infra/database";
import { studioBrandResponse } from "@/lib/server/portal/studio-brand";
import { exportThemeFile } from "@/lib/server/themes/export-theme";
import { newCaller } from "../support/api-calls";
import { newTenant } from "../support/tenants";

const call = await newCaller();

const STYLESHEETS = ["theme", "shadcn", "bootstrap", "daisyui", "fonts"].map((n) => `${n}.css`);
const JSON_FILES = ["theme", "shadcn", "mui", "antd"].map((name) => `${name}.json`);

function get(address: string) {
  const url = new URL(address, "http://localhost");
  const [by = "", name = "", ...path] = url.pathname.split("/").slice(1).map(decodeURIComponent);
  return studioBrandResponse(new Request(url), { by, name, path });
}

async function publish(slug: string, patch: object, theme = "default") {
  await call("PATCH", `/partners/${slug}/themes/${theme}/draft`, patch);
  await call("POST", `/partners/${slug}/themes/${theme}/publish`);
}

test("a warm request makes no query", async () => {
  const { slug } = await newTenant();
  await get(`/partners/${slug}/theme.css`);
  const acquired = vi.fn();
  connection().pool.on("acquire", acquired);
  for (const file of [...STYLESHEETS, ...JSON_FILES]) await get(`/partners/${slug}/${file}`);
  expect(acquired).not.toHaveBeenCalled();
  await db().partner.count();
  expect(acquired).toHaveBeenCalled();
});

test("a verified domain gives its own theme, however it is written, and an unverified one nothing", async () => {
  const { slug } = await newTenant();
  await call("POST", `/partners/${slug}/themes`, { name: "spring" });
  await publish(slug, { seeds: { primary: "#2f9e44" } }, "spring");
  await call("POST", `/partners/${slug}/domains`, { hostname: "grün.example" });
  await expect(get("/domains/grün.example/theme.json")).rejects.toMatchObject({
    code: "not_found",
  });

  await db().domain.updateMany({ data: { verifiedName: "xn--grn-ioa.example" } });
  await call("PATCH", `/partners/${slug}/domains/grün.example`, { theme: "spring" });
  const primaryAt = async (address) =>
    (await (await get(`${address}/theme.json`)).json()).colors.light.primary;
  for (const name of ["grün.example", "XN--GRN-IOA.example.", "grün.example:8443"]) {
    expect(await primaryAt(`/domains/${name}`)).toBe("#2f9e44");
  }
  expect(await primaryAt(`/domains/${slug}.localhost`)).toBe(await primaryAt(`/partners/${slug}`));
  expect(await primaryAt(`/partners/${slug}`)).not.toBe("#2f9e44");
  for (const path of [
    "/domains/localhost/theme.css",
    "/domains/%00/theme.css",
    `/themes/${slug}/theme.css`,
    `/partners/${slug}/draft.json`,
    `/partners/${slug}/constructor`,
  ]) {
    await expect(get(path)).rejects.toMatchObject({ code: "not_found" });
  }
});

test("a font stylesheet's address stays inside its import, which can be left out", async () => {
  const { slug } = await newTenant();
  await publish(slug, {
    typography: { stylesheetUrl: 'https://fonts.example/a?b=");c{d:e}</style>\\' },
    customCss: "p { color: red }",
  });
  const css = await (await get(`/partners/${slug}/theme.css`)).text();
  const [first, second] = postcss.parse(css).nodes;
  expect([first, second]).toMatchObject([
    { name: "import", params: expect.stringMatching(/^url\("[^"\\<]+"\)$/) },
    { selector: ":root" },
  ]);
  expect(css).not.toMatch(/color: ?red/);
  expect(await (await get(`/partners/${slug}/theme.css?imports=none`)).text()).not.toContain(
    "fonts.example",
  );
});

test("a library's file is the live version's export, and follows a publish", async () => {
  const { slug } = await newTenant();
  const formats = {
    "bootstrap.css": "bootstrap",
    "daisyui.css": "daisyui",
    "mui.json": "mui",
    "antd.json": "antd",
    "shadcn.json": "shadcn-registry",
  };
  for (const primary of ["#0b7285", "#c2255c"]) {
    await publish(slug, { seeds: { primary } });
    await call("PATCH", `/partners/${slug}/themes/default/draft`, { seeds: { primary: "#111" } });
    const fonts = await (await get(`/partners/${slug}/fonts.css`)).text();
    expect(fonts).toMatch(/^@font-face/);
    for (const [file, format] of Object.entries(formats)) {
      const ref = { partner: slug, theme: "default" };
      const { body } = await exportThemeFile(OPERATOR, ref, { format });
      const served = await (await get(`/partners/${slug}/${file}`)).text();
      expect(served).toBe(file.endsWith(".css") ? body + fonts : body);
      expect(served).toContain(primary);
    }
  }
});
