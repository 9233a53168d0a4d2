import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const ACCEPTED =
  /^(MIT(-0)?|ISC|0BSD|BSD-[23]-Clause|Apache-2\.0|BlueOak-1\.0\.0|Unlicense|CC0-1\.0|CC-BY-4\.0|OFL-1\.1|MPL-2\.0|EPL-2\.0|LGPL-3\.0-or-later)$/;

const { packages } = JSON.parse(readFileSync("package-lock.json", "utf8"));

/** The lockfile knows only `license`; some packages still have a list called `licenses`. */
function olderLicenseField(path) {
  const { licenses = [] } = JSON.parse(readFileSync(`${path}/package.json`, "utf8"));
  return licenses.map(({ type }) => type).join(" and ");
}

test("every production package has a licence that a company can host", () => {
  const others = Object.keys(packages).filter((path) => {
    const { dev, license = dev ? "" : olderLicenseField(path) } = packages[path];
    const names = license.replace(/[()]/g, "").split(/ (?:and|or) /i);
    return !dev && !names.every((name) => ACCEPTED.test(name));
  });
  expect(others).toEqual([]);
});

test("no script makes npm build a git install, with every dev dependency", () => {
  const { scripts } = JSON.parse(readFileSync("package.json", "utf8"));
  const triggers = /^(build|prepare|prepack|(pre|post)?install)$/;
  expect(Object.keys(scripts).filter((name) => triggers.test(name))).toEqual([]);
});
