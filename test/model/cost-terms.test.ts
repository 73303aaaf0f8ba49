import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { COST_TERMS } from "../../src/model/cost-terms.ts";

it("the docs state every term with its default weight", () => {
  const page = readFileSync(new URL("../../docs/good-stow.md", import.meta.url), "utf8");
  const stated = [...page.matchAll(/^\| `(\w+)` +\| ([\d.]+) +\|/gm)].map(([, term, weight]) => [term, Number(weight)]);
  const actual = Object.entries(COST_TERMS).map(([term, { weight }]) => [term, weight]);
  expect(Object.fromEntries(stated)).toEqual(Object.fromEntries(actual));
});
