// What one run of the core gives back.
import { type Answer, decode, type Output } from "./boundary/wire.ts";

export type Score = Output<"Score">;

export interface Outcome extends Output<"Search"> {
  score: Score;
  /** Of the classic strategies that a search has run, in their order. */
  classicScores: Score[];
  answer: Answer;
}

export function outcomeOf(output: Float64Array): Outcome {
  const answer = decode(output);
  const [search] = answer.Search;
  const [score, ...classicScores] = answer.Score;
  if (!search || !score) throw new Error("the core gave no score");
  return { ...search, score, classicScores, answer };
}

export function isBetter(a: Score, b: Score): boolean {
  const difference = a.stowageFaults - b.stowageFaults || a.seaFaults - b.seaFaults || a.shortfall - b.shortfall;
  return difference === 0 ? a.cost < b.cost - 1e-9 : difference < 0;
}
