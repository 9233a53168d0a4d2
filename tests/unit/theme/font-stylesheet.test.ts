import { expect, test } from "vitest";
import { parseDocument, withDefaults } from "@/lib/theme/document";
import { stylesheetFamilies } from "@/lib/theme/font-stylesheet";
import { fontWarnings } from "@/lib/theme/font-warnings";

const CSS2 = "https://fonts.googleapis.com/css2";
const TWO = `${CSS2}?family=Karla:ital,wght@0,400;1,700&family=Open+Sans&display=swap`;
const stored = (stylesheetUrl: string) =>
  parseDocument({ typography: { stylesheetUrl } }).typography?.stylesheetUrl;

test.each([
  [`<link rel="stylesheet" href="${CSS2}?family=Karla">\n`, `${CSS2}?family=Karla`, ["Karla"]],
  [
    `<link rel="preconnect" href="https://fonts.googleapis.com">
     <link rel="preconnect" href="https://fonts.gstatic.com" crossorigin>
     <link href="${TWO.replaceAll("&", "&amp;")}" rel="stylesheet">`,
    TWO,
    ["Karla", "Open Sans"],
  ],
  [`<style>\n@import url('${TWO}');\n</style>`, TWO, ["Karla", "Open Sans"]],
  [`@import “${TWO}”;`, TWO, ["Karla", "Open Sans"]],
  [`@import url(${TWO});`, TWO, ["Karla", "Open Sans"]],
  [
    "fonts.google.com/specimen/Open+Sans?query=open",
    `${CSS2}?family=Open+Sans:wght@400;500;600;700&display=swap`,
    ["Open Sans"],
  ],
  [
    "https://fonts.google.com/share?selection.family=Karla:wght@200..800|Lato",
    `${CSS2}?family=Karla:wght@200..800&family=Lato&display=swap`,
    ["Karla", "Lato"],
  ],
  [
    "<link href='//fonts.bunny.net/css?family=abril-fatface:400|karla' rel='stylesheet'/>",
    "https://fonts.bunny.net/css?family=abril-fatface:400|karla",
    ["Abril Fatface", "Karla"],
  ],
  ["https://fonts.example/house.css", "https://fonts.example/house.css", []],
])("%s gives its address and families", (pasted, address, families) => {
  expect([stored(pasted), stored(address)]).toEqual([address, address]);
  expect(stylesheetFamilies(address)).toEqual(families);
});

test.each([
  '<link rel="preconnect" href="https://fonts.gstatic.com">',
  '<link href="javascript:alert(1)">',
  "Karla",
])("%s is refused", (pasted) =>
  expect(() => stored(pasted)).toThrow("Enter a stylesheet's web address"),
);

test("only a font that nothing loads is warned of, and once", () => {
  const warnings = (typography) => fontWarnings(withDefaults({ typography }).typography);
  const upload = {
    family: "Karla",
    file: `${"a".repeat(32)}.woff2`,
    weight: "400",
    style: "normal",
  };
  expect(warnings({ heading: "Montserrat", body: "Montserrat", stylesheetUrl: TWO })).toEqual([
    "Montserrat is neither hosted nor uploaded, so visitors get a system font.",
  ]);
  expect(warnings({ heading: "Georgia", body: "open sans", stylesheetUrl: TWO })).toEqual([]);
  expect(warnings({ body: "Karla", uploads: [upload] })).toEqual([]);
  expect(warnings({ body: "House", stylesheetUrl: "https://fonts.example/house.css" })).toEqual([]);
});
