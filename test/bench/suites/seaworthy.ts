import type { Plan } from "../../../src/model/plan/plan.ts";
import { measure, readSubject, voyagesIn } from "../measure.ts";
import {
  atMost,
  type Figures,
  figure,
  type Requirement,
  type Result,
  rounded,
  type Suite,
  type Summary,
  total,
} from "../suite.ts";
import { berthRatio, eachAtMost, restowShare, shapeRequirements, stowRow } from "./columns.ts";

const [SEAWORTHY, SINGAPORE] = ["voyages/seaworthy", "voyages/singapore"];

const named =
  (name: string) =>
  (result: Result): number =>
    figure(result, name);

/** Over the departures with cargo aboard at which stability binds. */
function ballastFigures({ calls }: Plan, outlooks: (boolean | undefined)[]): Figures {
  const sailing = calls.filter(({ figures }, call) => figures.aboard.containers > 0 && !outlooks[call]);
  const tonnes = sailing.map(({ figures }) => figures.ballast?.tonnes ?? Number.NaN);
  return {
    meanBallast: tonnes.reduce((sum, one) => sum + one, 0) / tonnes.length,
    mostBallast: Math.max(...tonnes),
    slackTanks: Math.max(...sailing.map(({ figures }) => figures.ballast?.slackTanks ?? Number.NaN)),
    firstBallast: tonnes[0] ?? Number.NaN,
    firstBerthHours: calls[0]?.figures.berthHours ?? Number.NaN,
  };
}

function suiteOf(
  { needs, ...rest }: Pick<Suite, "name" | "title" | "instances"> & { needs: string },
  fileOf: (instance: string) => string,
  requirements: (results: Result[]) => Requirement[],
): Suite {
  const row = (result: Result): Summary["rows"][number] => ({
    ...stowRow(result),
    "mean ballast t": rounded(figure(result, "meanBallast"), 0),
    "most ballast t": rounded(figure(result, "mostBallast"), 0),
    "slack tanks": figure(result, "slackTanks"),
  });
  return {
    ...rest,
    needs,
    timeLimit: 60,
    threads: 2,
    async run(instance, context) {
      const subject = await readSubject(context.folder, needs, fileOf(instance));
      const { plan, figures } = await measure(subject, context);
      return {
        ...figures,
        ...ballastFigures(
          plan,
          subject.voyage.calls.map(({ outlook }) => outlook),
        ),
      };
    },
    summarise: (results) => ({
      rows: results.map(row),
      requirements: [
        atMost("left ashore", total(results, "leftAshore"), 0),
        ...requirements(results),
        ...eachAtMost(results, "slack tanks at any departure", named("slackTanks"), 4),
      ],
    }),
  };
}

export const seaworthy: Suite = suiteOf(
  {
    name: "seaworthy",
    title: "Voyages with tanks, draught limits and lashing",
    needs: SEAWORTHY,
    instances: (folder) => voyagesIn(folder, SEAWORTHY),
  },
  (instance) => `${instance}.voyage.json`,
  (results) => [
    ...eachAtMost(results, "restows, % of containers, on each voyage", restowShare, 0.5),
    ...eachAtMost(results, "berth time over the ideal, on each voyage", berthRatio, 1.1),
    ...eachAtMost(results, "tonnes of ballast at the average departure, on each voyage", named("meanBallast"), 500),
  ],
);

export const singapore: Suite = suiteOf(
  {
    name: "singapore",
    title: "A real call of a 16,000 TEU ship at Singapore, with her tanks",
    needs: SINGAPORE,
    instances: () => ["singapore"],
  },
  () => "voyage.json",
  (results) => [
    atMost("restows", total(results, "restows"), 315),
    atMost("hours at Singapore", total(results, "firstBerthHours"), 18.5),
    atMost("tonnes of ballast on leaving Singapore", total(results, "firstBallast"), 2000),
    ...shapeRequirements(results, { heavyOnLight: 4, strays: 8.5 }),
  ],
);
