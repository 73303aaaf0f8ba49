// The core's one entry. It reads what src/planning/problem.ts writes, and writes what outcome.ts reads.
import { read, write } from "./host";
import { readFlag, readInt, readVoyage } from "./model/read";
import { Snapshot } from "./plan/snapshot";
import { writeAshore, writeMoves, writeScore } from "./plan/write";
import { Planner } from "./planner";
import { budget } from "./support/budget";

const SEARCH = 0;

export function plan(): void {
  const strategy = readInt();
  const seed = readInt();
  const thread = readInt();
  budget.limit = read();
  const keepsCells = readFlag();
  const audited = readFlag();
  readVoyage();
  const sameCargo = readFlag();
  const previous = new Snapshot();
  previous.read();

  const planner = new Planner(seed, thread, audited);
  if (strategy !== SEARCH) planner.planClassically(strategy);
  else if (keepsCells) planner.replan(previous, sameCargo);
  else planner.search(previous);
  const score = planner.score();

  write(budget.iterations);
  write(planner.bounds.restows);
  write(planner.bounds.areMetBy(score) ? 1 : 0);
  writeScore(score);
  write(planner.classicScores.length);
  for (let i = 0; i < planner.classicScores.length; i++) writeScore(planner.classicScores.at(i));
  writeMoves(planner.edit.tally);
  writeAshore(planner.inserter.obstacles);
}
