import type { Command } from "commander";
import { AppError } from "@/lib/validation/errors";

interface Options {
  email?: string;
  name?: string;
  passwordStdin?: boolean;
}

type Change = (account: { email: string; password: string; name?: string }) => Promise<string>;

export function registerAdmin(program: Command): void {
  const admin = program.command("admin").description("manage the studio's admins");

  accountCommand(admin, "create", "create an admin", async (account) => {
    const { OPERATOR } = await import("@/lib/server/auth/actor");
    const { createAdmin } = await import("@/lib/server/users/create-admin");
    return `Created the admin ${(await createAdmin(OPERATOR, account)).email}.`;
  }).option("--name <name>", "the admin's name (default: from the address)");

  accountCommand(admin, "reset-password", "set a user's password", async (account) => {
    const { OPERATOR } = await import("@/lib/server/auth/actor");
    const { resetPassword } = await import("@/lib/server/users/reset-password");
    const { email } = await resetPassword(OPERATOR, account);
    return `Changed the password of ${email}, who is now signed out everywhere.`;
  });
}

function accountCommand(parent: Command, name: string, does: string, change: Change): Command {
  return parent
    .command(name)
    .description(`${does}; asks for the password, or prints a random one if nobody can be asked`)
    .argument("[email]", "the account's email address")
    .option("--email <email>", "the same, as an option")
    .option("--password-stdin", "read the password from standard input")
    .action(async (argument: string | undefined, options: Options) => {
      const email = argument ?? options.email;
      if (!email) throw new AppError("invalid", `Give an address: admin ${name} you@example.com`);
      const { obtainPassword } = await import("@/lib/cli/password");
      const { withDatabase } = await import("@/lib/cli/with-database");
      const { settings } = await import("@/lib/server/infra/settings");
      // With passwords off, none is asked for, and the operation refuses one that is given.
      const { password, isGenerated } =
        settings().PASSWORD_SIGN_IN || options.passwordStdin
          ? await obtainPassword(options.passwordStdin)
          : { password: "", isGenerated: false };
      console.log(await withDatabase(() => change({ email, password, name: options.name })));
      if (isGenerated) console.log(`Password: ${password}`);
    });
}
