import { expect, test } from "vitest";
import { heroFills } from "@/lib/portal/hero-fills";
import { samplePortal } from "@/lib/portal/sample";

test.for([
  [{ primary: "#1a73e8" }, ["primary"]],
  [{ primary: "#0a2540", accent: "#ffcc00" }, ["primary", "accent"]],
  [{ primary: "#e30613", secondary: "#000000" }, ["primary"]],
  [{ primary: "#000000", secondary: "#e30613" }, ["secondary"]],
  [{ primary: "#ffe600" }, []],
  [{ primary: "#ffffff", accent: "#eeeeee" }, []],
] as const)("a hero spreads no colour that glares or was not chosen: %j", ([seeds, fills]) => {
  expect(heroFills(samplePortal("Acme", { seeds }))).toEqual(fills);
});
