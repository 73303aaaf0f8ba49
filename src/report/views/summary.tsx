import type { ComponentChildren, JSX } from "preact";
import { groupBy } from "../../model/group-by.ts";
import { headlineOf } from "../../model/plan/headline.ts";
import type { Plan } from "../../model/plan/plan.ts";
import { largestFirst } from "../scene/grouping.ts";
import { counted, hours, sentence, whole } from "../wording.ts";

const SIGNS = { good: "✓", warn: "!", bad: "✗" };

interface TileProps {
  label: string;
  value?: string;
  tone?: "good" | "bad" | "warn";
  onClick: () => void;
  children: ComponentChildren;
}

function Tile({ label, value, tone, onClick, children }: TileProps): JSX.Element {
  return (
    <button type="button" class={`tile ${tone ?? ""}`} onClick={onClick}>
      <span class="tile-label">{label}</span>
      {value && <span class="tile-value">{value}</span>}
      <span class="tile-note">{children}</span>
    </button>
  );
}

function ashoreNote(plan: Plan): string {
  const { leftAshore, forecastAshore } = plan.totals;
  if (forecastAshore) return `${whole(forecastAshore)} only forecast, ${whole(leftAshore - forecastAshore)} booked`;
  const ashore = plan.calls.flatMap((call) => call.leftAshore);
  const [first, ...others] = largestFirst(groupBy(ashore, ({ reason }) => reason));
  if (!first) return `of ${counted(plan.totals.containers, "container")}`;
  if (others.length === 0) return sentence(first[0]);
  return `${whole(first[1].length)}: ${first[0]}; and ${counted(others.length, "other reason")}`;
}

/** What a reader needs first. Each tile opens the view that explains it. */
export function Summary({ plan, onOpen }: { plan: Plan; onOpen: (view: string) => void }): JSX.Element {
  const { verdict, totals, search } = plan;
  const { label, tone } = headlineOf(verdict);
  const timed = totals.berthHours > 0;
  return (
    <section class="summary" aria-label="Summary">
      <Tile label="Plan" value={`${SIGNS[tone]} ${label}`} tone={tone} onClick={() => onOpen("checks")}>
        {verdict.cautions && `${sentence(verdict.cautions.join("; "))}. `}
        {counted(verdict.faults.length, "fault")}, {counted(verdict.warnings.length, "warning")}
      </Tile>
      <Tile label="Restows" value={whole(totals.restows)} onClick={() => onOpen("cargo")}>
        in {counted(totals.moves, "move")}
        {search && search.restowsLowerBound > 0 && `; ${whole(search.restowsLowerBound)} unavoidable`}
        {plan.overstows && `; ${counted(plan.overstows.length, "overstow")} for later`}
      </Tile>
      <Tile
        label="Left ashore"
        value={whole(totals.leftAshore)}
        tone={totals.leftAshore > (totals.forecastAshore ?? 0) ? "warn" : undefined}
        onClick={() => onOpen("cargo")}
      >
        {ashoreNote(plan)}
      </Tile>
      <Tile label="Berth time" value={timed ? hours(totals.berthHours) : "–"} onClick={() => onOpen("cranes")}>
        {timed ? `ideal ${hours(totals.idealHours)}` : "No crane times"}
      </Tile>
      <Tile label={`Not checked (${verdict.notChecked.length})`} onClick={() => onOpen("checks")}>
        {verdict.notChecked.map(sentence).join(" ") || "Every rule that stowplan knows was checked."}
      </Tile>
    </section>
  );
}
