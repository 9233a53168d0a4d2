import type { Command } from "commander";

export function registerStart(program: Command): void {
  program
    .command("start")
    .description("build what is missing, migrate the database and serve")
    .option("--dev", "serve with hot reload in place of the production build")
    .action(async ({ dev = false }: { dev?: boolean }) => {
      // React picks its build from this when it is first imported.
      Object.assign(process.env, { NODE_ENV: dev ? "development" : "production" });
      const { serve } = await import("@/lib/cli/serve");
      await serve({ dev });
      process.exit(0);
    });
}
