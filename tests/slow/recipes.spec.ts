import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { promisify } from "node:util";
import type { Page } from "@playwright/test";
import { freePort } from "@/lib/server/infra/postgres/cluster";
import { resolveTheme } from "@/lib/theme/resolve";
import { expect, newPartner, rgb, STUDIO, test } from "../support/e2e";
import { send } from "../support/http";
import { buildNextApp } from "../support/next-app";
import { installLibraries, recipe, writeApp, writeFiles } from "../support/recipes";
import { removeFolder } from "../support/scratch";

const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1" };

function documented(title: string) {
  return recipe("any-app.md", title).replaceAll("https://studio.example.com", STUDIO);
}

const [STYLE] = /<style>[^]*<\/style>/.exec(documented("index.html"))!;
const BUTTON = "<button>Pay</button>";

/** Serves the app, and visits it on the hosts of two partners, with and without a chosen mode. */
async function expectBranded(page: Page, cwd: string, command: (port: number) => string[]) {
  const port = await freePort();
  const [program, ...args] = command(port);
  const child = spawn(program!, args, { cwd, env, stdio: ["ignore", "ignore", "pipe"] });
  const exited = once(child, "exit");
  let errors = "";
  child.stderr.on("data", (chunk) => (errors += chunk));
  try {
    const status = () =>
      send(port, "localhost").then(
        ({ status }) => status,
        () => errors,
      );
    await expect.poll(status, { timeout: 60_000 }).toBe(200);
    for (const primary of ["#0b3d91", "#c2255c"]) {
      const patch = { seeds: { primary } };
      const url = `http://${(await newPartner({ patch })).slug}.localhost:${port}`;
      for (const mode of ["light", "dark"] as const) {
        if (mode === "dark") await page.context().addCookies([{ name: "mode", value: mode, url }]);
        // Leaving while the app still imports its modules would fail those imports.
        await page.goto(url, { waitUntil: "networkidle" });
        const { action, background } = resolveTheme(patch).colors[mode];
        await expect(page.getByRole("button")).toHaveCSS("background-color", rgb(action));
        await expect(page.locator("body")).toHaveCSS("background-color", rgb(background));
      }
    }
  } finally {
    child.kill();
    await exited;
    removeFolder(cwd);
  }
}

test.describe.configure({ mode: "parallel" });
test.beforeAll(installLibraries);

test("the React recipe brands a Next.js app", async ({ page }) => {
  const cwd = writeFiles({
    "package.json": "{}",
    "app/layout.jsx": documented("app/layout.jsx"),
    "app/page.jsx": `export default () => <div dangerouslySetInnerHTML={{ __html: ${JSON.stringify(STYLE + BUTTON)} }} />;`,
  });
  await buildNextApp(cwd);
  const next = "node_modules/next/dist/bin/next";
  await expectBranded(page, cwd, (port) => [
    process.execPath,
    ...`${next} start --hostname 127.0.0.1 --port ${port}`.split(" "),
  ]);
});

test("the Svelte recipe brands a SvelteKit app", async ({ page }) => {
  const cwd = writeApp({
    "package.json": '{ "type": "module" }',
    "svelte.config.js": "export default {};",
    "vite.config.js": `import { sveltekit } from "@sveltejs/kit/vite";
      export default { plugins: [sveltekit()], cacheDir: ".vite" };`,
    "src/app.html": `<!doctype html><html><head>${documented("mode.html")}${STYLE}%sveltekit.head%</head>
      <body><div>%sveltekit.body%</div></body></html>`,
    "src/routes/+layout.svelte": documented("src/routes/+layout.svelte"),
    "src/routes/+page.svelte": BUTTON,
  });
  const vite = (command) => ["node_modules/vite/bin/vite.js", command, "--configLoader=native"];
  await promisify(execFile)(process.execPath, vite("build"), { cwd, env });
  await expectBranded(page, cwd, (port) => [
    process.execPath,
    ...vite("preview"),
    ...`--host 127.0.0.1 --port ${port}`.split(" "),
  ]);
});

const DJANGO_SETTINGS = `
SECRET_KEY = "test"
ALLOWED_HOSTS = [".localhost"]
ROOT_URLCONF = "urls"
TEMPLATES = [{
    "BACKEND": "django.template.backends.django.DjangoTemplates",
    "DIRS": ["templates"],
    "OPTIONS": {"context_processors": ["django.template.context_processors.request"]},
}]
`;

const DJANGO_URLS = `
from django.urls import path
from django.views.generic import TemplateView

urlpatterns = [path("", TemplateView.as_view(template_name="page.html"))]
`;

test("the Django recipe brands a Django site", async ({ page }) => {
  const cwd = writeApp({
    "settings.py": DJANGO_SETTINGS,
    "urls.py": DJANGO_URLS,
    "templates/base.html": documented("templates/base.html"),
    "templates/page.html": `{% extends "base.html" %}{% block content %}${STYLE}${BUTTON}{% endblock %}`,
  });
  await expectBranded(page, cwd, (port) => [
    "django-admin",
    ...`runserver --noreload --pythonpath . --settings settings 127.0.0.1:${port}`.split(" "),
  ]);
});
