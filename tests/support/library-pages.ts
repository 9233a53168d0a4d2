import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import tailwind from "@tailwindcss/postcss";
import { build } from "esbuild";
import postcss from "postcss";
import { compileString } from "sass";
import { startReceiver } from "./receiver";
import { LIBRARIES, recipe, writeApp } from "./recipes";
import { removeFolder } from "./scratch";

export type PageMode = "light" | "dark" | "system";

/** A page's HTML for a mode, given the address under which a partner's files are served. */
export type Render = (brand: string, mode: PageMode) => string | Promise<string>;

const read = (path: string) => readFileSync(join(LIBRARIES, path), "utf8");

function documented(title: string, brand: string) {
  return forBrand(recipe("ui-libraries.md", title), brand);
}

function forBrand(code: string, brand: string) {
  return code.replaceAll("https://studio.example.com/brand/partners/acme", brand);
}

function html(attributes: string, head: string, body: string) {
  return `<!doctype html><html ${attributes}><head><meta charset="utf-8">${head}</head>${body}`;
}

async function compileTailwind(css: string) {
  const from = join(LIBRARIES, "app.css");
  return (await postcss(tailwind({ optimize: false })).process(css, { from })).css;
}

function bootstrap(css: string, body = read("bootstrap.html")): Render {
  return (brand, mode) =>
    html(
      `data-bs-theme="${mode === "system" ? "auto" : mode}"`,
      `<style>${css}</style>${documented("bootstrap.html", brand)}`,
      body,
    );
}

export const packaged = (name: string) =>
  bootstrap(read(`node_modules/${name}/dist/css/bootstrap.css`));

/** As most templates are made: Bootstrap's source, with another colour compiled into it. */
export function sassBuild(primary: string) {
  const { css } = compileString(`$primary: ${primary}; @import "bootstrap/scss/bootstrap";`, {
    loadPaths: [join(LIBRARIES, "node_modules")],
    quietDeps: true,
    silenceDeprecations: ["import"],
  });
  return bootstrap(css);
}

/** Its dashboard as published, without the scripts that it loads from other hosts. */
export function sbAdmin() {
  const dist = "node_modules/startbootstrap-sb-admin/dist";
  const [body] = /<body[^]*/.exec(read(`${dist}/index.html`))!;
  return bootstrap(read(`${dist}/css/styles.css`), body.replace(/<script[^]*?<\/script>/g, ""));
}

export async function daisyui(): Promise<Render> {
  const css = await compileTailwind(
    '@import "tailwindcss" source(none); @source "./daisyui.html"; @plugin "daisyui" { logs: false; }',
  );
  return (brand, mode) =>
    html(
      mode === "system" ? "" : `data-theme="${mode}"`,
      `${documented("daisyui.html", brand)}<style>${css}</style>`,
      read("daisyui.html"),
    );
}

function shadcnPage(head: string, mode: PageMode) {
  const script = mode === "system" ? recipe("ui-libraries.md", "system.html") : "";
  return html(mode === "dark" ? 'class="dark"' : "", script + head, read("shadcn.html"));
}

export async function shadcnLinked(): Promise<Render> {
  const css = await compileTailwind(read("shadcn.css"));
  return (brand, mode) =>
    shadcnPage(`${documented("shadcn.html", brand)}<style>${css}</style>`, mode);
}

/** Runs the documented command in a new app, and gives that app's stylesheet afterwards. */
async function shadcnAdd(brand: string) {
  const folder = writeApp({
    "package.json": JSON.stringify({ name: "app", devDependencies: { tailwindcss: "4.1.0" } }),
    "tsconfig.json": JSON.stringify({ compilerOptions: { paths: { "@/*": ["./*"] } } }),
    "components.json": read("components.json"),
    "app.css": read("shadcn.css"),
  });
  // Stands in for shadcn's own registry, so that the command cannot leave this machine.
  const registry = await startReceiver((response) => response.writeHead(404).end());
  try {
    const [, , ...args] = documented("add.sh", brand).trim().split(" ");
    const command = join(LIBRARIES, "node_modules/shadcn/dist/index.js");
    await promisify(execFile)(process.execPath, [command, ...args, "--yes"], {
      cwd: folder,
      env: { REGISTRY_URL: `${registry.url}/r` } as never,
      timeout: 60_000,
    });
    return readFileSync(join(folder, "app.css"), "utf8");
  } finally {
    await registry.stop();
    removeFolder(folder);
  }
}

export function shadcnAdded(): Render {
  const added: Record<string, Promise<string>> = {};
  return async (brand, mode) => {
    const css = await (added[brand] ??= shadcnAdd(brand).then(compileTailwind));
    return shadcnPage(
      `<link rel="stylesheet" href="${brand}/fonts.css"><style>${css}</style>`,
      mode,
    );
  };
}

/** `<name>.jsx` inside the `Brand` component of the library's recipe. */
export async function reactApp(name: "mui" | "antd"): Promise<Render> {
  const contents = `${recipe("ui-libraries.md", `${name}-brand.jsx`)}
    import { createRoot } from "react-dom/client";
    import Page from "./${name}.jsx";
    createRoot(document.querySelector("main")).render(
      <Brand mode={document.body.dataset.mode}><Page /></Brand>,
    );`;
  const { outputFiles } = await build({
    stdin: { contents, loader: "jsx", resolveDir: LIBRARIES },
    bundle: true,
    minify: true,
    format: "esm",
    jsx: "automatic",
    write: false,
    logLevel: "error",
  });
  return (brand, mode) =>
    html(
      "",
      `<link rel="stylesheet" href="${brand}/fonts.css">`,
      `<body data-mode="${mode}" style="margin:0"><main></main>
      <script type="module">${forBrand(outputFiles[0]!.text, brand)}</script>`,
    );
}
