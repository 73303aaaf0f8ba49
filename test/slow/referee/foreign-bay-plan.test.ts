import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { stowplan } from "../../support/cli.ts";
import { scratch } from "../../support/scratch.ts";
import { lacksShared, shared } from "../../support/shared.ts";

/** The ship's real bay plan at Long Beach, cut down to the containers that were loaded there. */
function realExports() {
  const [body, trailer] = readFileSync(shared("data/edi/baplie20-oocl-beijing.edi"), "latin1").split(/(?=UNT\+)/);
  const [header, ...cells] = body.split(/(?=LOC\+147\+)/);
  return header + cells.filter((cell) => cell.includes("LOC+9+USLGB")).join("") + trailer;
}

describe.skipIf(lacksShared("the check of a real bay plan"))("the real departure from Long Beach", () => {
  // Only the EDI form lists dangerous goods: aerosols among flammable liquids, and high flashpoints by reefers.
  it.each(["as-json.voyage.json", "voyage.json"])("has no fault but three overweight stacks, by %s", async (name) => {
    const bayPlan = join(scratch({ "departure.edi": realExports() }), "departure.edi");
    const { code, stdout } = await stowplan(["check", shared(`voyages/long-beach/${name}`), bayPlan, "--json"]);
    const { verdict, overstows, totals, calls } = JSON.parse(stdout);

    expect(code).toBe(1);
    expect([...new Set(verdict.faults.map(({ rule }) => rule))]).toEqual(["stack-limits"]);
    const overLimit = verdict.faults.filter(({ rule }) => rule === "stack-limits");
    expect(overLimit.map(({ message }) => message.split(":")[0]).sort()).toEqual([
      "bay 22 row 13 hold is overweight",
      "bay 66 row 00 hold is overweight",
      "bay 66 row 01 hold is overweight",
    ]);
    expect(overstows).toEqual([]);
    expect(totals).toMatchObject({ restows: 0, leftAshore: 0 });
    expect(calls[0].figures).toMatchObject({ discharged: 1699, loaded: 1100 });
  });
});
