import type { Command } from "commander";

export function registerBuild(program: Command): void {
  program
    .command("build")
    .description("build the app ahead of `start`, as for an image or for several servers")
    .action(async () => {
      const { prepareApp, ROOT } = await import("@/lib/cli/launcher/prepare.mjs");
      await prepareApp();
      console.log(`The build is ready in ${ROOT}.`);
    });
}
