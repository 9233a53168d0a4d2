import { builtinModules } from "node:module";
import js from "@eslint/js";
import next from "@next/eslint-plugin-next";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

const PURE = ["color", "palette", "theme", "portal", "routing", "validation"].map(
  (name) => `lib/${name}/**`,
);

const BANS = {
  climbing: { regex: "^\\.\\./", message: "Import from another folder by its @/ path." },
  database: {
    regex: "^(@prisma/|pg$|pg-boss$|@/lib/server/infra/(database|generated))",
    message: "Only lib/server touches the database.",
  },
  interface: {
    regex: "^@/(app/|components/(?!email/))",
    message: "Of the interface, lib imports only the email templates.",
  },
  routes: { regex: "^@/app/", message: "Routes hand their actions to components as props." },
  cli: { regex: "^@/lib/cli/", message: "Nothing imports the command line." },
  server: {
    regex: "^@/lib/server/",
    allowTypeImports: true,
    message: "Components take their data as props.",
  },
  subjects: {
    regex: "^@/lib/server/(?!infra/)",
    message: "Infrastructure knows nothing of the subjects above it.",
  },
  impure: {
    regex: `^(node:|react|next|sharp|@/lib/server/|(${builtinModules.join("|")})$)`,
    message: "Pure modules import no React, Next, Prisma or Node.",
  },
};

/** Imports run one way: app and cli → server subjects → infra, and anything → pure modules. */
function layer(files, ...bans) {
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
  layer(["app/**", "middleware.ts"], "database", "cli"),
  layer(["components/**"], "database", "cli", "server", "routes"),
  layer(["lib/cli/**"], "database", "interface"),
  layer(["lib/server/**"], "interface", "cli"),
  layer(["lib/server/infra/**"], "interface", "cli", "subjects"),
  layer(PURE, "database", "interface", "cli", "impure"),
);
