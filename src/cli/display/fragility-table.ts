import { type Fragility, fragilityInWords, scaleInWords } from "../../model/plan/fragility.ts";
import { formatTable } from "./table.ts";

export function fragilityLines(fragility: Fragility): string[] {
  const { outcomes } = fragility;
  const table = formatTable(
    ["Later loads", "Containers", "Restows", "Ashore", "Faults"],
    outcomes.map((one) => [scaleInWords(one.scale), one.containers, one.restows, one.leftAshore, one.faults]),
  );
  return [fragilityInWords(fragility), ...(outcomes.length > 1 ? table.split("\n") : [])];
}
