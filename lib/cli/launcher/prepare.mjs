import { createRequire } from "node:module";
import { join } from "node:path";
import { ensureDependencies } from "./dependencies.mjs";
import { listCatalogs } from "./list-catalogs.mjs";
import { progress, run } from "./run.mjs";
import { ensure } from "./stamps.mjs";

// The bundled command line holds a second copy of this module, which cannot tell where it lies.
export const ROOT = (process.env.TINCTURE_ROOT ??= join(import.meta.dirname, "..", "..", ".."));

process.env.NEXT_TELEMETRY_DISABLED = "1";
process.env.CHECKPOINT_DISABLE = "1";
// Otherwise Next may call the registry and rewrite the lockfile of whoever installed us.
process.env.NEXT_IGNORE_INCORRECT_LOCKFILE = "1";
// The SDK is pinned, so its notice about later releases would only break the log's one line an event.
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = "true";

const PACKAGES = "node_modules/.package-lock.json";
const SOURCES = ["lib", "components", "tsconfig.json", PACKAGES];
const APP_SOURCES = [
  "app",
  "public",
  "instrumentation-client.ts",
  "middleware.ts",
  "next.config.ts",
  "tailwind.config.ts",
];

/**
 * @param {string} what
 * @param {string} script A package's program.
 * @param {string[]} args
 * @param {import("node:child_process").SpawnOptions} options
 */
function runScript(what, script, args, options) {
  const path = createRequire(join(ROOT, "package.json")).resolve(script);
  return run(what, process.execPath, [path, ...args], { cwd: ROOT, ...options });
}

/** Installs, generates and bundles whatever the command line lacks. */
export async function prepareCommandLine({ needsDevPackages = true } = {}) {
  await ensureDependencies(ROOT, needsDevPackages);
  listCatalogs(ROOT);
  await ensure(ROOT, {
    name: "prisma",
    inputs: ["prisma", PACKAGES],
    output: "lib/server/infra/generated/client.ts",
    make: () =>
      runScript("Generating the database client", "prisma/build/index.js", ["generate"], {
        // Generating never runs the schema engine, but downloads one unless this names a program.
        env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
      }),
  });
  await ensure(ROOT, {
    name: "cli",
    inputs: SOURCES,
    output: ".build/cli/main.js",
    make: async () => {
      const { build } = await import("esbuild");
      await build({
        absWorkingDir: ROOT,
        entryPoints: ["lib/cli/main.ts", "lib/server/pool/child.ts", "lib/server/pool/watchdog.ts"],
        entryNames: "[name]",
        outdir: ".build/cli",
        bundle: true,
        splitting: true,
        packages: "external",
        platform: "node",
        format: "esm",
      });
    },
  });
}

/**
 * Makes Next's production build if the source has changed since the last one.
 *
 * @param {AbortSignal} [signal]
 */
export function prepareApp(signal) {
  return ensure(ROOT, {
    name: "app",
    inputs: [...SOURCES, ...APP_SOURCES],
    output: ".next/BUILD_ID",
    signal,
    make: () => {
      progress(
        "Building the app. This takes about a minute, and again after an upgrade or an edit.",
      );
      const env = { ...process.env, NODE_ENV: /** @type {const} */ ("production") };
      return runScript("The build", "next/dist/bin/next", ["build"], { env, signal });
    },
  });
}
