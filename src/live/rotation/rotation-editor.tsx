import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { LIMITS } from "../../model/limits.ts";
import { counted, whole } from "../../report/wording.ts";
import type { PortCargo } from "../../service/answers.ts";
import { type CallRow, FIGURES, type Figure, moved, newRow, portsOverdue, withEtasInOrder } from "./call-rows.ts";

const INPUTS: Record<Figure, { title: string; min: number; max?: number; step: number | "any" }> = {
  cranes: { title: "Cranes", min: 0, max: LIMITS.cranes, step: 1 },
  movesPerHour: { title: "Moves an hour", min: 0.1, step: "any" },
  berthHours: { title: "Berth window, h", min: 0.1, step: "any" },
  maxDraught: { title: "Draught limit, m", min: 1, step: "any" },
};

interface TypedInput {
  class: string;
  value: string;
  autocomplete: "off";
  onInput(event: { currentTarget: HTMLInputElement }): void;
}

interface Props {
  rows: CallRow[];
  onChange: (rows: CallRow[]) => void;
  cargo: PortCargo[];
  /** How many calls come before these. */
  begun?: number;
  /** An omitted port's cargo can be sent to another. */
  diverts?: boolean;
}

interface RowProps extends Props {
  row: CallRow;
  /** Gives the focus to this control of this row, once the rows are drawn again. */
  focus: (row: CallRow, control: string) => void;
}

function Omission({ row, rows, onChange, cargo, diverts }: RowProps): JSX.Element {
  const { discharge = 0, load = 0 } = cargo.find(({ port }) => port === row.port) ?? {};
  const others = rows.filter(({ omitted }) => !omitted).map(({ port }) => port.trim().toUpperCase());
  const recurs = others.includes(row.port);
  const divert = (to: string): void =>
    onChange(rows.map((one) => (one === row ? { ...row, dischargeAt: to || undefined } : one)));
  return (
    <td colSpan={FIGURES.length + 2}>
      Omitted. {load > 0 && !recurs && `${counted(load, "container")} to load. `}
      {discharge > 0 && !recurs && (
        <label>
          {counted(discharge, "container")} for it:{" "}
          <select
            aria-label={`Cargo for ${row.port}`}
            disabled={!diverts}
            value={row.dischargeAt ?? ""}
            onChange={({ currentTarget }) => divert(currentTarget.value)}
          >
            <option value="">stay aboard</option>
            {[...new Set(others)].filter(Boolean).map((port) => (
              <option key={port} value={port}>
                go to {port}
              </option>
            ))}
          </select>
        </label>
      )}
    </td>
  );
}

function Row(props: RowProps): JSX.Element {
  const { row, rows, onChange, cargo, begun = 0, focus } = props;
  const name = row.port || "the new port";
  const edit = (change: Partial<CallRow>): void =>
    onChange(rows.map((one) => (one === row ? { ...row, ...change } : one)));
  const typed = (field: "port" | "eta" | Figure): TypedInput => ({
    class: field,
    value: row[field],
    autocomplete: "off",
    onInput: ({ currentTarget }) => edit({ [field]: currentTarget.value }),
  });
  const arrow = (way: "up" | "down", by: number): JSX.Element => (
    <button
      type="button"
      class={way}
      aria-label={`Move ${name} ${way}`}
      aria-disabled={!rows[rows.indexOf(row) + by]}
      onClick={() => {
        focus(row, way);
        onChange(moved(rows, row, by));
      }}
    >
      {by < 0 ? "↑" : "↓"}
    </button>
  );
  const omit = (): void => edit({ omitted: !row.omitted });
  const remove = (): void => {
    const others = rows.filter((one) => one !== row);
    const neighbour = others[Math.max(0, rows.indexOf(row) - 1)];
    if (neighbour) focus(neighbour, "omit");
    onChange(others);
  };
  const work = cargo.find(({ port }) => port === row.port.trim().toUpperCase() || port === row.port);
  const number = begun + rows.filter(({ omitted }) => !omitted).indexOf(row) + 1;
  const omitWord = row.omitted ? "Restore" : row.was ? "Omit" : "Remove";
  return (
    <tr data-row={row.key} class={row.omitted ? "omitted" : undefined}>
      <td class="number">{row.omitted ? "–" : number}</td>
      <th scope="row">
        {row.was ? (
          row.port
        ) : (
          <input {...typed("port")} aria-label={`Port of call ${number}`} required placeholder="Code" />
        )}
      </th>
      {row.omitted ? (
        <Omission {...props} />
      ) : (
        <>
          <td>
            <input {...typed("eta")} aria-label={`ETA at ${name}`} placeholder="YYYY-MM-DD hh:mm" />
          </td>
          {FIGURES.map((figure) => {
            const { title, ...bounds } = INPUTS[figure];
            return (
              <td key={figure}>
                <input {...typed(figure)} {...bounds} type="number" aria-label={`${title} at ${name}`} />
              </td>
            );
          })}
          <td class="number note">{work ? `${whole(work.discharge)}\u00a0/ ${whole(work.load)}` : "–"}</td>
        </>
      )}
      <td class="order">
        {arrow("up", -1)}
        {arrow("down", 1)}
        <button type="button" class="omit" aria-label={`${omitWord} ${name}`} onClick={row.was ? omit : remove}>
          {omitWord}
        </button>
      </td>
    </tr>
  );
}

/** The calls in their order, each with its ETA, cranes and limits. */
export function RotationEditor(props: Props): JSX.Element {
  const { rows, onChange } = props;
  const root = useRef<HTMLDivElement>(null);
  // A row that moves in the page loses the focus.
  const wanted = useRef<string>(undefined);
  const focus: RowProps["focus"] = ({ key }, control) => {
    wanted.current = `[data-row="${key}"] .${control}`;
  };
  useLayoutEffect(() => {
    if (wanted.current) root.current?.querySelector<HTMLElement>(wanted.current)?.focus();
    wanted.current = undefined;
  }, [rows]);
  const add = (): void => {
    const row = newRow(rows);
    focus(row, "port");
    onChange([...rows, row]);
  };
  const inOrder = withEtasInOrder(rows);
  const overdue = portsOverdue(rows, new Date());
  const sortEtas = (): void => {
    if (rows[0]) focus(rows[0], "eta");
    onChange(inOrder ?? rows);
  };
  const titles = ["No.", "Port", "ETA, UTC", ...FIGURES.map((figure) => INPUTS[figure].title), "Off / on", "Order"];
  return (
    <div class="rotation" ref={root}>
      <div class="scrolls" hidden={rows.length === 0}>
        <table>
          <thead>
            <tr>
              {titles.map((title) => (
                <th key={title} scope="col" class={title === "Off / on" ? "number" : undefined}>
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <Row key={row.key} {...props} row={row} focus={focus} />
            ))}
          </tbody>
        </table>
      </div>
      {inOrder && (
        <p class="notice warn" role="status">
          The ETAs are out of order. Type new ones, or{" "}
          <button type="button" class="link" onClick={sortEtas}>
            deal these out in order
          </button>
          .
        </p>
      )}
      {overdue.length > 0 && (
        <p class="notice warn" role="status">
          The ETA has passed at {overdue.join(", ")}. Where the clock decides, it berths and sails her there at once.
        </p>
      )}
      <button type="button" class="add" onClick={add}>
        Add a port
      </button>
    </div>
  );
}
