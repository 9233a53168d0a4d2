import { Command } from "commander";
import { isDiskFull } from "@/lib/server/infra/disk";
import { isAppError } from "@/lib/validation/errors";
import { registerAdmin } from "./commands/admin";
import { registerApiKey } from "./commands/api-key";
import { registerBackup } from "./commands/backup";
import { registerBrand } from "./commands/brand";
import { registerBuild } from "./commands/build";
import { registerDemo } from "./commands/demo";
import { registerDoctor } from "./commands/doctor";
import { registerExample } from "./commands/example";
import { registerPartner } from "./commands/partner";
import { registerStart } from "./commands/start";
import { loadEnvFile } from "./env-file";

const program = new Command("tincture")
  .description("A white-label studio: from a partner's logo to a branded portal.")
  .showHelpAfterError("Add --help for usage.");

// Each command imports its work when it runs, so that none waits for another's libraries.
registerStart(program);
registerBrand(program);
registerAdmin(program);
registerApiKey(program);
registerDemo(program);
registerExample(program);
registerPartner(program);
registerBackup(program);
registerBuild(program);
registerDoctor(program);

try {
  loadEnvFile(".env");
  await program.parseAsync();
} catch (error) {
  if (isDiskFull(error)) console.error(`The disk is full: ${(error as Error).message}`);
  else console.error(isAppError(error) ? error.message : error);
  process.exit(1);
}
