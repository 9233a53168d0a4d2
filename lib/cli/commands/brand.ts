import { type Command, Option } from "commander";
import type { BrandOptions, Input } from "@/lib/cli/brand/options";
import { EXPORT_FORMATS } from "@/lib/theme/formats/catalog";

const FORMAT_LIST = EXPORT_FORMATS.map(({ id, label }) => `  ${id.padEnd(17)}${label}`).join("\n");

const HELP = `
Formats:
${FORMAT_LIST}

Examples:
  tincture brand logo.svg
  tincture brand --color "#e8590c" --color teal --json
  tincture brand logo.png --format tailwind --output brand.css
  tincture brand --import globals.css --format dtcg`;

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** Commander hands over arguments and options apart, but results come in the order typed. */
function inputsInOrder(logos: string[], options: BrandOptions, typed: string[]): Input[] {
  const waiting = { logo: [...logos], color: options.color ?? [], import: options.import ?? [] };
  const inputs: Input[] = [];
  for (const word of typed) {
    const flagged = /^--(color|import)(=|$)/.exec(word)?.[1] as Input["kind"] | undefined;
    const kind = flagged ?? (word === waiting.logo[0] ? "logo" : undefined);
    const text = kind && waiting[kind].shift();
    if (kind && text !== undefined) inputs.push({ kind, text });
  }
  return inputs;
}

export function registerBrand(program: Command): void {
  const format = new Option("--format <format>", "write the theme in one of the formats below")
    .choices(EXPORT_FORMATS.map(({ id }) => id))
    .conflicts("json");

  program
    .command("brand")
    .description("Make a readable theme from a logo or a colour. Needs no server or database.")
    .argument("[logo...]", "image files")
    .option("--color <colour>", "start from a CSS colour (repeatable)", collect)
    .option("--import <file>", "start from a CSS, Sass or JSON theme (repeatable)", collect)
    .option("--primary <colour>", "set the brand colour, where a file leaves it in doubt")
    .option("--secondary <colour>", "set the second brand colour")
    .option("--accent <colour>", "set the accent colour")
    .option("--json", "print one line of JSON for each input")
    .addOption(format)
    .option("--prefix <name>", 'start variable names with this (default: "brand")')
    .option("--selector <selector>", 'set the variables on this (default: ":root")')
    .option("-o, --output <file>", "write to a file, not to standard output")
    .addHelpText("after", HELP)
    .action(async (logos: string[], options: BrandOptions, command: Command) => {
      const inputs = inputsInOrder(logos, options, program.args.slice(1));
      if (inputs.length === 0) command.error("Give a logo file, --color or --import.");
      if (options.format && inputs.length > 1) command.error("--format takes one input.");
      if (!options.format && (options.prefix ?? options.selector) !== undefined) {
        command.error("--prefix and --selector need --format.");
      }
      const { runBrand } = await import("@/lib/cli/brand/run");
      if (!(await runBrand(inputs, options))) process.exitCode = 1;
    });
}
