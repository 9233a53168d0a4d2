import { describe, expect, it } from "vitest";
import { findCandidates } from "@/lib/palette/candidates";
import { crossValidate, SPLITS, withErrors } from "../../bench/palette/cross-validate";
import { fitLogit } from "../../bench/palette/fit";
import { hitRate } from "../../bench/palette/report";
import { disc, draw } from "./draw";

describe("fitLogit", () => {
  it("finds the log-odds of a feature that wins three times in four", () => {
    const choice = (wins: boolean, weight: number) => ({
      options: [
        { features: [1, 1], isRight: wins },
        { features: [0, 1], isRight: !wins },
      ],
      weight,
    });
    const [telling, idle] = fitLogit([choice(true, 3000), choice(false, 1000)], 2);
    expect(telling).toBeCloseTo(Math.log(3), 2);
    expect(idle).toBeCloseTo(0);
  });
});

describe("crossValidate", async () => {
  const [LARGE, SMALL] = ["#1971c2", "#e03131"];
  const candidates = findCandidates(await draw(disc(LARGE, 250, 60) + disc(SMALL, 70, 30)));
  const example = (brand: string, hex: string, weight = 1) => ({
    folder: "logos",
    brand,
    form: "PNG 512" as const,
    candidates: withErrors(candidates, { file: "", brand, hex }),
    weight,
  });
  const usual = Array.from({ length: 20 }, (_, index) => example(`brand ${index}`, LARGE));

  it("judges each logo once in every split, by what other brands teach", () => {
    const outcomes = crossValidate(usual, ["area"]);
    expect(outcomes).toHaveLength(usual.length * SPLITS);
    expect(hitRate(outcomes, 1)).toBe(100);
  });

  it("lets no logo learn from another of its brand", () => {
    const odd = Array.from({ length: 10 }, () => example("odd", SMALL, 100));
    const outcomes = crossValidate([...usual, ...odd], ["area"]);
    const own = outcomes.filter(({ brand }) => brand === "odd");
    expect(hitRate(own, 1)).toBe(0);
  });

  it("never counts a near miss as a hit", () => {
    const outcomes = crossValidate([...usual, example("near", "#2b85d8")], ["area"]);
    expect(outcomes.find(({ brand }) => brand === "near")).toMatchObject({ place: -1 });
  });
});
