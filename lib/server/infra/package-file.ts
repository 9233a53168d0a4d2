import { join } from "node:path";

/** The folder that holds our package.json. The launcher names it, since bundles cannot know it. */
export function appRoot(): string {
  return process.env.TINCTURE_ROOT ?? process.cwd();
}

/**
 * The path of a file in one of our dependencies, looked up at run time and not by a bundler. For a
 * package that we do not depend on ourselves, `through` names the one that does.
 */
export function packageFile(specifier: string, through?: string): string {
  const { createRequire } = process.getBuiltinModule("node:module");
  const from = through
    ? packageFile(through)
    : join(/* turbopackIgnore: true */ appRoot(), "package.json");
  return createRequire(from).resolve(/* turbopackIgnore: true */ specifier);
}
