import type { ComponentChildren, JSX } from "preact";
import { useCallback, useEffect, useMemo, useState } from "preact/hooks";
import type { Plan } from "../../model/plan/plan.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";
import { sailingOf } from "../scene/sailing.ts";
import { counted, planName, shipName, whole } from "../wording.ts";
import { BayView } from "./bays/bay-view.tsx";
import type { Handwork } from "./bays/handwork.ts";
import { CallStepper } from "./call-stepper.tsx";
import { CargoView } from "./cargo-view.tsx";
import { ChangesView } from "./changes-view.tsx";
import { ChecksView } from "./checks-view.tsx";
import { CraneView } from "./cranes/crane-view.tsx";
import type { Focus, ViewProps } from "./focus.ts";
import { MatrixView } from "./matrix/matrix-view.tsx";
import { printPage } from "./printing.ts";
import { ShapeView } from "./shape-view.tsx";
import { StabilityView } from "./stability/stability-view.tsx";
import { Summary } from "./summary.tsx";

export interface Tab {
  view: string;
  title: string;
  count?: number;
  /** What the reader steps through in this view. */
  steps?: "calls" | "states";
  draw(props: ViewProps): ComponentChildren;
}

interface Props {
  voyage: Voyage;
  plan: Plan;
  firstCall?: number;
  handwork?: Handwork;
  /** The service's page adds these. */
  moreTabs?: Tab[];
  masthead?: ComponentChildren;
  banner?: ComponentChildren;
}

const FIRST_DEPARTURE: Focus["moment"] = { call: 0, at: "departure" };

function tabsOf({ verdict, changes }: Plan, handwork: Handwork | undefined): Tab[] {
  const findings = verdict.faults.length + verdict.warnings.length;
  return [
    { view: "bays", title: "Bay plan", steps: "states", draw: (props) => <BayView {...props} handwork={handwork} /> },
    { view: "cranes", title: "Cranes", steps: "calls", draw: (props) => <CraneView {...props} /> },
    { view: "stability", title: "Stability", steps: "calls", draw: (props) => <StabilityView {...props} /> },
    { view: "shape", title: "Shape and cost", draw: (props) => <ShapeView {...props} /> },
    { view: "matrix", title: "Voyage matrix", draw: (props) => <MatrixView {...props} /> },
    { view: "cargo", title: "Cargo", draw: (props) => <CargoView {...props} /> },
    { view: "checks", title: "Checks", count: findings, draw: (props) => <ChecksView {...props} /> },
    { view: "changes", title: "Changes", count: changes?.length, draw: (props) => <ChangesView {...props} /> },
  ];
}

function Title({ voyage, plan: { number, isDraft } }: Pick<Props, "voyage" | "plan">): JSX.Element {
  const { id, voyageNumber, imo, callSign, calls, vessel } = voyage;
  const facts = [
    `Voyage ${id}${voyageNumber && !id.includes(voyageNumber) ? ` (${voyageNumber})` : ""}`,
    isDraft ? "Draft" : number && `Plan ${number}`,
    `${calls[0]?.port} to ${calls.at(-1)?.port}, ${counted(calls.length, "call")}`,
    imo && `IMO ${imo}`,
    callSign,
    vessel.inferred && "vessel inferred from bay plans",
  ];
  return (
    <div class="title">
      <h1>{shipName(voyage)}</h1>
      <p>{facts.filter(Boolean).join(" · ")}</p>
    </div>
  );
}

/** One plan in all its views. It keeps the reader's place when a newer plan comes. */
export function PlanPage({
  voyage,
  plan,
  firstCall = 0,
  handwork,
  moreTabs = [],
  masthead,
  banner,
}: Props): JSX.Element {
  const sailing = useMemo(() => sailingOf(voyage, plan), [voyage, plan]);
  const [wanted, setFocus] = useState<Focus>({ view: "bays", moment: { call: firstCall, at: "departure" } });
  const go = useCallback((change: Partial<Focus>) => setFocus((before) => ({ ...before, ...change })), []);
  const tabs = [...tabsOf(plan, handwork), ...moreTabs];
  // A newer plan may have fewer calls, and a draft has fewer views.
  const focus: Focus = {
    ...wanted,
    view: tabs.some(({ view }) => view === wanted.view) ? wanted.view : "bays",
    moment: wanted.moment.call < plan.calls.length ? wanted.moment : FIRST_DEPARTURE,
  };
  const current = tabs.find(({ view }) => view === focus.view);
  const props = { sailing, focus, go };
  const name = planName(voyage, plan);
  useEffect(() => {
    // For the foot of each printed page. Escaped, a name stays text in CSS.
    document.documentElement.style.setProperty("--plan-name", `"${CSS.escape(name)}"`);
    return () => void document.documentElement.style.removeProperty("--plan-name");
  }, [name]);
  return (
    <>
      <header class="masthead">
        <Title voyage={voyage} plan={plan} />
        <div class="toolbar no-print">
          {masthead}
          <button type="button" onClick={printPage}>
            Print
          </button>
        </div>
      </header>
      <div class="banner">{banner}</div>
      <Summary plan={plan} onOpen={(view) => go({ view })} />
      <nav class="tabs no-print" aria-label="Views">
        {tabs.map(({ view, title, count }) => (
          <button type="button" key={view} aria-current={view === focus.view && "page"} onClick={() => go({ view })}>
            {title} {count ? <span class="badge">{whole(count)}</span> : null}
          </button>
        ))}
      </nav>
      {current?.steps && <CallStepper {...props} withStates={current.steps === "states"} />}
      <main>{current?.draw(props)}</main>
    </>
  );
}
