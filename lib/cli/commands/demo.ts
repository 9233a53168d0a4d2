import type { Command } from "commander";

export function registerDemo(program: Command): void {
  program
    .command("demo")
    .description("add four fictional partners; any that exist are left as they are")
    .action(async () => {
      const { withDatabase } = await import("@/lib/cli/with-database");
      const { OPERATOR } = await import("@/lib/server/auth/actor");
      const { addDemoPartners } = await import("@/lib/server/demo/add-demo-partners");
      for (const { slug, name, url, isNew } of await withDatabase(() =>
        addDemoPartners(OPERATOR),
      )) {
        console.log(isNew ? `Added ${name}: ${url}` : `Skipped ${slug}, which exists: ${url}`);
      }
    });
}
