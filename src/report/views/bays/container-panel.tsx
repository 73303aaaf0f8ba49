import type { ComponentChildren, JSX } from "preact";
import type { Finding } from "../../../model/plan/verdict.ts";
import type { Container } from "../../../model/voyage/container.ts";
import { momentOf, portOf, type Step, twinOf } from "../../scene/sailing.ts";
import type { Stow } from "../../scene/stow.ts";
import { cellInWords, clock, MOVE_NAMES, metres, ruleName, sentence } from "../../wording.ts";
import { hazards, instructions, overhangs, weight } from "../cargo-words.ts";
import type { ViewProps } from "../focus.ts";
import { CellLink, ContainerLink } from "../links.tsx";
import { RestowBlocks } from "../restow-blocks.tsx";
import { Port } from "../swatch.tsx";
import type { Handwork } from "./handwork.ts";
import { PinForm } from "./pin-form.tsx";

type Props = Pick<ViewProps, "sailing" | "go"> & { container: Container; stow: Stow; handwork?: Handwork };

function Facts({ sailing, container, stow }: Props): JSX.Element {
  const { from, to, type, typeAssumed, lengthFt, heightMm, reefer, temperatureC, priority } = container;
  const cell = stow.cellOf.get(container.id);
  const change = sailing.plan.changes?.find((one) => one.container === container.id);
  const facts: [string, ComponentChildren][] = [
    ["Now", cell ? sentence(cellInWords(cell)) : stow.undrawn.includes(container) ? "In no cell" : "Not aboard"],
    ["From", from && <Port sailing={sailing} port={from} />],
    ["To", <Port key="to" sailing={sailing} port={to} />],
    [
      "Type",
      [typeAssumed ? `${type} (assumed)` : type, lengthFt && `${lengthFt} ft`, `${metres(heightMm / 1000)} high`]
        .filter(Boolean)
        .join(", "),
    ],
    ["Weight", weight(container)],
    ["Goods", container.goods],
    ["Bundled", container.bundled?.join(", ")],
    ["Booking", container.forecast ? "None: it is only forecast" : container.booking],
    ["Operator", container.operator],
    ["Priority", priority && sentence(priority)],
    ["Reefer", reefer && (temperatureC === undefined ? "Needs a plug" : `${temperatureC} °C`)],
    ["Dangerous", hazards(container)],
    ["Out of gauge", overhangs(container)],
    ["Stowage", sentence(instructions(container))],
    ["Plan before", change && (change.was ?? "Not loaded")],
  ];
  return (
    <dl class="facts">
      {facts
        .filter(([, value]) => value)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

function MoveLine({ sailing, go, step }: Pick<Props, "sailing" | "go"> & { step: Step }): JSX.Element {
  const { call, move } = step;
  const causes = move.kind === "restow-off" ? sailing.plan.calls[call]?.figures.restowCauses : undefined;
  const restow = causes?.find(({ container }) => container === move.container);
  const twin = twinOf(sailing, step);
  return (
    <li>
      <strong>{MOVE_NAMES[move.kind]}</strong> at {portOf(sailing, call)},{" "}
      <CellLink sailing={sailing} go={go} cell={move.cell} at={momentOf(step)} />
      {move.crane !== undefined && move.start !== undefined && (
        <span class="note">
          Crane {move.crane}, {clock(move.start)} after berthing
        </span>
      )}
      {twin && (
        <span class="note">
          Twin lift with <ContainerLink sailing={sailing} go={go} id={twin.container} at={[momentOf(step)]} />
        </span>
      )}
      {restow && <RestowBlocks sailing={sailing} go={go} restow={restow} call={call} />}
    </li>
  );
}

/** One container: its data, its moves, and what the checker says of it. */
export function ContainerPanel(props: Props): JSX.Element {
  const { sailing, go, container, stow, handwork } = props;
  const { id } = container;
  const steps = sailing.steps.get(id) ?? [];
  const ashore = sailing.plan.calls[container.loadCall]?.leftAshore.find((one) => one.container === id);
  const cell = stow.cellOf.get(id);
  // A finding on a stack names a cell, and no container.
  const concerns = (one: Finding): boolean =>
    one.container === undefined
      ? cell !== undefined && one.cell === cell && one.call === stow.moment.call
      : one.container === id;
  const { faults, warnings } = sailing.plan.verdict;
  const findings = [
    ...faults.filter(concerns).map((finding) => ({ ...finding, tone: "bad" })),
    ...warnings.filter(concerns).map((finding) => ({ ...finding, tone: "warn" })),
  ];
  const close = (): void => {
    document.querySelector<HTMLElement>(".slot[aria-pressed=true]")?.focus({ preventScroll: true });
    go({ container: undefined });
  };
  return (
    <aside class="panel no-print" aria-label="Container">
      <header>
        <h2 class="code">{id}</h2>
        <button type="button" class="plain" aria-label="Close" onClick={close}>
          ✕
        </button>
      </header>
      {ashore && <p class="notice warn">Left ashore: {ashore.reason}</p>}
      {findings.map(({ rule, message, tone }, index) => (
        <p key={index} class={`notice ${tone}`}>
          <strong>{ruleName(rule)}:</strong> {message}
        </p>
      ))}
      <Facts {...props} />
      <h3>Moves</h3>
      {steps.length === 0 && <p class="note">None in this plan.</p>}
      <ol class="moves">
        {steps.map((step, index) => (
          <MoveLine key={index} sailing={sailing} go={go} step={step} />
        ))}
      </ol>
      {handwork && <h3>By hand</h3>}
      {handwork && <PinForm container={container} cell={steps[0]?.move.cell} handwork={handwork} />}
    </aside>
  );
}
