import { builtinModules } from "node:module";
import js from "@eslint/js";
import next from "@next/eslint-plugin-next";
import boundaries from "eslint-plugin-boundaries";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

/** The folders of lib that run in the browser too, from the bottom up. */
const PURE = [
  ["color", "validation"],
  ["i18n"],
  ["palette", "routing", "theme"],
  ["plans", "portal", "schemas"],
];

/** The folders of lib/server, from the bottom up. docs/architecture.md draws them. */
const SERVER = [
  ["infra"],
  ["auth", "compiled-text", "custom-css", "fonts", "images", "sites"],
  ["audit", "pool", "usage"],
  ["plans"],
  ["assets", "domains", "keys", "palettes", "studio", "webhooks"],
  ["content", "themes", "web"],
  ["portal", "presets"],
  ["metrics"],
  ["email", "gateway", "previews"],
  ["members", "users"],
  ["partners"],
  ["backup", "demo"],
  ["api"],
];

/** A folder may import only from the layers below its own. */
const LAYERS = [
  ...PURE.map((names) => names.map((name) => `lib/${name}`)),
  ...SERVER.map((names) => names.map((name) => `lib/server/${name}`)),
  ["lib/cli"],
];

const ORDER = {
  files: ["lib/**"],
  // The list of background jobs stands above every subject.
  ignores: ["lib/server/workers.ts"],
  plugins: { boundaries },
  settings: {
    "import/resolver": { typescript: true },
    "boundaries/elements": LAYERS.flat().map((type) => ({
      type,
      pattern: type,
      partialMatch: false,
    })),
  },
  rules: {
    "boundaries/no-unknown-files": "error",
    "boundaries/dependencies": [
      "error",
      {
        default: "disallow",
        message:
          "{{ from.element.types.[0] }} is not above {{ to.element.types.[0] }}. Move what they share down.",
        policies: LAYERS.slice(1).map((layer, below) => ({
          from: { element: { types: layer } },
          allow: { to: { element: { types: LAYERS.slice(0, below + 1).flat() } } },
        })),
      },
    ],
  },
};

const BANS = {
  climbing: { regex: "^\\.\\./", message: "Import from another folder by its @/ path." },
  database: {
    regex: "^(@prisma/|pg$|pg-boss$|@/lib/server/infra/(database|generated))",
    message: "Only lib/server touches the database.",
  },
  interface: { regex: "^@/(app|components)/", message: "lib knows nothing of the interface." },
  routes: { regex: "^@/app/", message: "Routes hand their actions to components as props." },
  cli: { regex: "^@/lib/cli/", message: "Nothing imports the command line." },
  server: {
    regex: "^@/lib/server/",
    allowTypeImports: true,
    message: "Components take their data as props.",
  },
  workers: { regex: "^@/lib/server/workers$", message: "Only the command line starts the jobs." },
  impure: {
    regex: `^(node:|react|next|sharp|@/lib/server/|(${builtinModules.join("|")})$)`,
    message: "Pure modules import no React, Next, Prisma or Node.",
  },
};

/** What the order of folders does not say: packages, and the edges of lib. */
function forbid(files, ...bans) {
  const patterns = ["climbing", ...bans].map((name) => BANS[name]);
  return { files, rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] } };
}

export default defineConfig(
  globalIgnores([
    ".next",
    ".build",
    ".data",
    "next-env.d.ts",
    "lib/server/infra/generated",
    "test-results",
    "tests/fixtures",
  ]),
  js.configs.recommended,
  typescript.configs.strict,
  {
    rules: {
      eqeqeq: "error",
      "no-undef": "off",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
    },
  },
  {
    files: ["{app,components,lib}/**/*.{ts,tsx}", "middleware.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["{app,components}/**"],
    extends: [reactHooks.configs.flat.recommended, next.configs.recommended],
    rules: {
      // Images are sized at upload and served from the partner's host, not by Next's optimiser.
      "@next/next/no-img-element": "off",
      // Portal pages are cached documents; plain links keep the router out of their JavaScript.
      "@next/next/no-html-link-for-pages": "off",
    },
  },
  { files: ["tests/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  ORDER,
  forbid(["app/**", "middleware.ts"], "database", "cli"),
  forbid(["components/**"], "database", "cli", "server", "routes"),
  forbid(["lib/cli/**"], "database", "interface"),
  forbid(["lib/server/**"], "interface", "workers"),
  forbid(
    PURE.flat().map((name) => `lib/${name}/**`),
    "database",
    "interface",
    "impure",
  ),
);
