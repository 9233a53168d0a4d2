import type { Command } from "commander";

export function registerExample(program: Command): void {
  program
    .command("example")
    .description("serve a small Bootstrap app in the demo partners' brands, with data of its own")
    .action(async () => {
      Object.assign(process.env, { NODE_ENV: "production" });
      const { serveExample } = await import("@/lib/cli/example");
      await serveExample();
      process.exit(0);
    });
}
