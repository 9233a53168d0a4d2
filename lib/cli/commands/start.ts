import { setFlagsFromString } from "node:v8";
import type { Command } from "commander";

export function registerStart(program: Command): void {
  program
    .command("start")
    .description("build what is missing, migrate the database and serve")
    .option("--dev", "serve with hot reload in place of the production build")
    .action(async ({ dev = false }: { dev?: boolean }) => {
      // React picks its build from this when it is first imported.
      Object.assign(process.env, { NODE_ENV: dev ? "development" : "production" });
      // On a large machine V8 lets the heap quadruple between collections.
      if (!dev) setFlagsFromString("--heap-growing-percent=25");
      const { serve } = await import("@/lib/cli/serve");
      await serve({ dev });
      process.exit(0);
    });
}
