import { mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Command } from "commander";
import { differenceCiede2000 } from "culori";
import { afterAll, describe, expect, test, vi } from "vitest";
import { registerBrand } from "@/lib/cli/commands/brand";
import { COLOR_ROLES, SCHEMES } from "@/lib/theme/roles";

const LOGOS = join(import.meta.dirname, "..", "..", "fixtures", "logos");
const EXPECTED: { file: string; expect: string }[] = JSON.parse(
  await readFile(join(LOGOS, "expected.json"), "utf8"),
);

const scratch = await mkdtemp(join(tmpdir(), "tincture-brand-"));
afterAll(() => rm(scratch, { recursive: true }));

async function brand(...args: string[]) {
  const [out, err] = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, "write").mockReturnValue(true),
  );
  const written = (spy: typeof out) => spy!.mock.calls.map(([chunk]) => String(chunk)).join("");
  const program = new Command().exitOverride();
  registerBrand(program);
  try {
    await program.parseAsync(["brand", ...args], { from: "user" });
    return { stdout: written(out), stderr: written(err), status: process.exitCode ?? 0 };
  } finally {
    process.exitCode = undefined;
    vi.restoreAllMocks();
  }
}

async function brandJson(...args: string[]) {
  const { stdout, status } = await brand("--json", ...args);
  return {
    status,
    lines: stdout
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line)),
  };
}

describe("the fixture logos", () => {
  test("each have an expected result", async () => {
    const listed = [...EXPECTED.map(({ file }) => file), "expected.json"];
    expect((await readdir(LOGOS)).toSorted()).toEqual(listed.toSorted());
  });

  test.each(EXPECTED)("$file gives $expect", async ({ file, expect: expected }) => {
    const input = join(LOGOS, file);
    const { lines, status } = await brandJson(input);
    if (expected === "error") {
      const error = { code: expect.not.stringMatching("internal"), message: expect.any(String) };
      expect({ lines, status }).toEqual({ lines: [{ input, error }], status: 1 });
    } else {
      const allowed = /\.(jpg|webp|avif)$/.test(file) ? 3 : 2;
      expect(status).toBe(0);
      expect(differenceCiede2000()(lines[0].palette[0].hex, expected)).toBeLessThanOrEqual(allowed);
    }
  });
});

test("--json gives the palette and every role of every scheme", async () => {
  const [line] = (await brandJson("--color", " E8590C")).lines;
  expect(Object.keys(line)).toEqual(["input", "palette", "colors"]);
  expect(line).toMatchObject({ input: " E8590C", palette: [{ hex: "#e8590c", share: 1 }] });
  for (const scheme of SCHEMES) expect(Object.keys(line.colors[scheme])).toEqual(COLOR_ROLES);
});

test("inputs keep their order, and a failure spoils only its own line", async () => {
  const logo = join(LOGOS, "figma.svg");
  const { lines, status } = await brandJson(
    "--color",
    "red",
    logo,
    "--color=nope",
    "gone.png",
    LOGOS,
  );
  expect(lines.map(({ input, error }) => [input, error?.code])).toEqual([
    ["red", undefined],
    [logo, undefined],
    ["nope", "invalid"],
    ["gone.png", "not_found"],
    [LOGOS, "invalid"],
  ]);
  expect(status).toBe(1);
});

test("the summary explains a derived shade, and faults go to standard error", async () => {
  const { stdout, stderr } = await brand("--color", "#ffcc00", "--color", "#ffcc0080");
  expect(stdout).toMatch(/Brand colour +.*#ffcc00/);
  expect(stdout).toContain("Link, light: Your colour reaches only");
  expect(stderr).toMatch(/^#ffcc0080: That colour is translucent/);
});

test("--format takes a prefix, a selector and further seeds", async () => {
  const options = ["--format", "css", "--prefix", "acme", "--selector", ".app", "--accent", "gold"];
  const { stdout } = await brand("--color", "teal", ...options);
  expect(stdout).toMatch(/^\.app \{\n.*\n {2}--acme-primary: #008080;/);
  expect(stdout).toContain("--acme-accent: #ffd700;");
});

test("--import converts a file, and a failure leaves the output as it was", async () => {
  const file = join(scratch, "theme.css");
  await brand("--color", "teal", "--format", "shadcn", "--output", file);
  expect((await brand("--color", "nope", "--format", "css", "--output", file)).status).toBe(1);
  const { stdout } = await brand("--import", file, "--format", "json");
  expect(JSON.parse(stdout).seeds).toEqual({ primary: "#008080" });
});

test("--import lists candidates for --primary, and warns of a font that will not load", async () => {
  const file = join(scratch, "inks.scss");
  await writeFile(file, '$rust: #c2410c; $ocean: #1d4ed8; $font-body: "Montserrat", serif;');
  expect((await brand("--import", file)).stderr).toContain('--primary "#c2410c"  $rust');
  const asked = await brandJson("--import", file);
  expect(asked.status).toBe(1);
  expect(asked.lines[0].error.candidates).toContainEqual({ name: "$ocean", hex: "#1d4ed8" });

  const [answered] = (await brandJson("--import", file, "--primary", "1D4ED8")).lines;
  expect(answered.colors.light.primary).toBe("#1d4ed8");
  expect(answered.warnings).toEqual([expect.stringMatching(/^Montserrat is neither/)]);
});

test.each([
  [[], /Give a logo/],
  [["a.png", "b.png", "--format", "css"], /one input/],
  [["a.png", "--format", "css", "--json"], /cannot be used with/],
  [["a.png", "--format", "pdf"], /Allowed choices/],
  [["a.png", "--prefix", "acme"], /need --format/],
])("refuses %j", async (args, message) => {
  await expect(brand(...args)).rejects.toThrow(message);
});
