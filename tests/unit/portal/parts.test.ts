import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

function partsIn(extension, ...folders) {
  const sources = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((file) => extension.test(file))
      .map((file) => readFileSync(join(folder, file), "utf8")),
  );
  return [...new Set(sources.join().match(/(?<=data-part="|dataPart: ")[\w-]+/g))].sort();
}

const inMarkup = partsIn(
  /\.tsx?$/,
  "lib/portal",
  "app/portal",
  "components/portal",
  "components/ui",
);

test("the documented hooks are exactly those in the markup", () => {
  const [, section] = readFileSync("docs/branding/portal.md", "utf8").split("### Hooks");
  const [table] = section!.split("\n#");
  const firstCells = table!.match(/^\|[^|]*/gm)!.join();
  expect(firstCells.match(/(?<=`)[\w-]+(?=`)/g)!.sort()).toEqual(inMarkup);
});

test("no style selects a hook that is gone", () => {
  expect(inMarkup).toEqual(
    expect.arrayContaining(partsIn(/\.css$/, "components/portal", "components/ui")),
  );
});
