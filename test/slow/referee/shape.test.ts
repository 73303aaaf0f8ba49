import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import {
  checkBayPlan,
  checkPlan,
  loadVoyage,
  parsePlan,
  planVoyage,
  readDocument,
  writeBaplie,
} from "../../../src/index.ts";
import { lacksShared, shared, sharedTool } from "../../support/shared.ts";

async function expectAgreement(name, planFor) {
  const path = shared(`voyages/${name}.json`);
  const { voyage } = await loadVoyage(path);
  const plan = await planFor(voyage);
  const [{ shape }, referee] = await Promise.all([sharedTool("shape"), sharedTool("referee")]);
  const { calls, coverLifts: _, ...overall } = shape(referee.loadVoyage(path), plan);
  // The tool adds heights in metres, and so misses some slots whose headroom is exact to the millimetre.
  const nearly = ({ sealed, ...rest }) =>
    sealed === undefined ? {} : { ...rest, sealed: expect.toSatisfy((own) => own >= sealed && own < sealed + 0.25) };
  expect(plan.shape).toEqual(nearly(overall));
  expect(plan.calls.map(({ figures }) => figures.shape ?? {})).toEqual(
    calls.map(({ port: _port, coverLifts: _lifts, ...figures }) => nearly(figures)),
  );
  return { voyage, plan };
}

describe.skipIf(lacksShared("the shape figures' second opinion"))(
  "the checker's shape is the independent tool's",
  () => {
    it("on the real stow of Long Beach, as a plan and as a BAPLIE", async () => {
      const real = JSON.parse(readFileSync(shared("voyages/long-beach/real.plan.json"), "utf8"));
      const { voyage, plan } = await expectAgreement("long-beach/as-json.voyage", (given) =>
        checkPlan(given, parsePlan(real, "real")),
      );
      expect(plan.shape).toMatchObject({ parcelSize: 23.4, torsion: 2202 });
      const baplie = await readDocument(Buffer.from(writeBaplie(voyage, plan, 0)), "departure.edi");
      expect(checkBayPlan(voyage, baplie).plan.shape).toEqual(plan.shape);
    });

    it.each([
      ["four-terminals.voyage", "vertical"],
      ["liner/s-loop.voyage", "horizontal"],
      ["liner/beijing-loop.voyage", "vertical"],
      ["larsen-pacino/VSMed1.voyage", "combined"],
      ["singapore/voyage", "combined"],
    ])("on %s, planned by the %s strategy", async (name, strategy) => {
      await expectAgreement(name, (voyage) => planVoyage(voyage, { strategy }));
    });
  },
);
