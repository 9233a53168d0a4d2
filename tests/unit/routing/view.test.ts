import fc from "fast-check";
import { expect, test } from "vitest";
import { chooseMode, MODES } from "@/lib/routing/mode";
import { decodeView, encodeView } from "@/lib/routing/view";

test("a view survives its internal path", () => {
  const views = fc.record({
    themeId: fc.uuid(),
    revision: fc.nat(),
    mode: fc.constantFrom(...MODES),
    mount: fc.constantFrom("host", "path", "query"),
    isModeForced: fc.boolean(),
    isSignedIn: fc.boolean(),
  });
  fc.assert(
    fc.property(views, (view) => void expect(decodeView(encodeView(view))).toEqual(view)),
    { seed: 1 },
  );
});

const prefers = (mode) => ({ default: mode, forced: false });
const forces = (mode) => ({ default: mode, forced: true });

test.each([
  ["dark", prefers("light"), undefined, "dark"],
  ["system", prefers("light"), undefined, "system"],
  ["<junk>", prefers("light"), undefined, "light"],
  [undefined, prefers("light"), prefers("dark"), "dark"],
  ["light", prefers("light"), prefers("dark"), "light"],
  ["dark", forces("light"), prefers("dark"), "light"],
  ["light", forces("light"), forces("dark"), "dark"],
])("cookie %s, theme %j and page %j give %s", (cookie, theme, page, mode) => {
  expect(chooseMode(cookie, theme, page).mode).toBe(mode);
});
