import { withDefaults } from "@/lib/theme/document";
import { fontWarnings } from "@/lib/theme/font-warnings";
import { exportTheme } from "@/lib/theme/formats";
import type { Candidate } from "@/lib/theme/formats/import/candidates";
import { AppError, isAppError } from "@/lib/validation/errors";
import { describeBrand, warnings } from "./describe";
import { writeOutput } from "./files";
import { type Brand, loadBrand } from "./load";
import type { BrandOptions, Input } from "./options";

type Contents = string | Uint8Array;
type Problem = Pick<AppError, "code" | "message"> & { candidates?: Candidate[] };

// A reader that has seen enough, such as `head`, closes the pipe. That is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

function render({ text: input }: Input, brand: Brand, options: BrandOptions): Contents {
  if (options.json) {
    const palette = brand.palette.map(({ hex, share }) => ({ hex, share }));
    const { unused, warnings: ofLogo, document, tokens } = brand;
    const imported = unused && {
      unused,
      warnings: fontWarnings(withDefaults(document).typography),
    };
    const line = { input, palette, colors: tokens.colors, warnings: ofLogo, ...imported };
    return `${JSON.stringify(line)}\n`;
  }
  const toTerminal = !options.output && process.stdout.isTTY;
  if (!options.format) return describeBrand(input, brand, toTerminal && process.stdout.hasColors());

  const contents = exportTheme(options.format, brand, options);
  if (toTerminal && typeof contents !== "string") {
    throw new AppError("invalid", "This format is binary. Name a file with --output.");
  }
  for (const warning of warnings(brand)) process.stderr.write(`${warning}\n`);
  return contents;
}

/** One input's fault, even an unforeseen one, must not cost the others their results. */
function toProblem(error: unknown): Problem {
  if (isAppError(error)) {
    const candidates = error.details.candidates as Candidate[] | undefined;
    return { code: error.code, message: error.message, candidates };
  }
  return { code: "internal", message: error instanceof Error ? error.message : String(error) };
}

function describeProblem({ message, candidates = [] }: Problem): string {
  return [message, ...candidates.map(({ name, hex }) => `  --primary "${hex}"  ${name}`)].join(
    "\n",
  );
}

/** Whether every input gave a theme. */
export async function runBrand(inputs: Input[], options: BrandOptions): Promise<boolean> {
  const forFile: Buffer[] = [];
  const emit = (contents: Contents): unknown =>
    options.output ? forFile.push(Buffer.from(contents)) : process.stdout.write(contents);

  let succeeded = true;
  for (const input of inputs) {
    try {
      emit(render(input, await loadBrand(input, options), options));
    } catch (thrown) {
      succeeded = false;
      const error = toProblem(thrown);
      if (options.json) emit(`${JSON.stringify({ input: input.text, error })}\n`);
      else process.stderr.write(`${input.text}: ${describeProblem(error)}\n`);
    }
  }
  // With nothing to write, an earlier file of that name is left as it is.
  if (options.output && forFile.length > 0)
    await writeOutput(options.output, Buffer.concat(forFile));
  return succeeded;
}
