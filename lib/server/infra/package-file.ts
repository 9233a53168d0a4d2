import { join } from "node:path";

/** The folder that holds our package.json. The launcher names it, since bundles cannot know it. */
export function appRoot(): string {
  return process.env.TINCTURE_ROOT ?? process.cwd();
}

/** The path of a file in one of our dependencies, looked up at run time and not by a bundler. */
export function packageFile(specifier: string): string {
  const { createRequire } = process.getBuiltinModule("node:module");
  const from = join(/* turbopackIgnore: true */ appRoot(), "package.json");
  return createRequire(from).resolve(/* turbopackIgnore: true */ specifier);
}
