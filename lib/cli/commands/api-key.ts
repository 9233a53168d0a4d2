import type { Command } from "commander";

interface Options {
  name: string;
  partner?: string;
  readOnly?: boolean;
}

export function registerApiKey(program: Command): void {
  program
    .command("api-key")
    .description("manage keys for the REST API")
    .command("create")
    .description("print a new key; it is shown only this once")
    .option("--name <name>", "what the key is for", "Command line")
    .option("--partner <slug>", "limit the key to one partner")
    .option("--read-only", "let the key read but not change anything")
    .action(async ({ name, partner, readOnly }: Options) => {
      const { withDatabase } = await import("@/lib/cli/with-database");
      const { OPERATOR } = await import("@/lib/server/auth/actor");
      const { createApiKey } = await import("@/lib/server/keys/create-api-key");
      const { key } = await withDatabase(() =>
        createApiKey(OPERATOR, { name, partner, canWrite: !readOnly }),
      );
      console.log(key);
    });
}
