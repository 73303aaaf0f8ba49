// The core's one entry. src/planning/boundary/records.ts describes what it reads and writes.

import { SearchRecord } from "./boundary/records";
import { readVoyage } from "./model/read";
import { settings } from "./model/voyage";
import { Snapshot } from "./plan/snapshot";
import { writeAshore, writeBallast, writeCosts, writeLifts } from "./plan/write";
import { Planner } from "./planner";
import { writeMoveCounts } from "./search/moves/index";
import { budget } from "./support/budget";
import { objective } from "./terms/objective";

const SEARCH = 0;

export function plan(): void {
  readVoyage();
  objective.prepare();
  budget.limit = settings.iterations;
  const previous = new Snapshot();
  previous.takePrevious();

  const planner = new Planner();
  if (settings.strategy !== SEARCH) planner.planClassically(settings.strategy);
  else if (settings.keepsCells) planner.replan(previous);
  else planner.search(previous);
  // A thread that had no time for a plan keeps the worst score: its empty ship would break no rule.
  const score = planner.best.hasPlan() ? planner.best.measure(planner.edit) : planner.best.score;

  const search = new SearchRecord();
  search.iterations = budget.iterations;
  search.restowsLowerBound = planner.bounds.restows;
  search.meetsBounds = planner.bounds.areMetBy(score);
  search.write();
  score.write();
  for (let i = 0; i < planner.classicScores.length; i++) planner.classicScores.at(i).write();
  writeMoveCounts();
  writeLifts(planner.edit.tally);
  writeBallast(planner.edit.costs.passage);
  writeCosts(planner.edit);
  writeAshore(planner.inserter.obstacles);
}
