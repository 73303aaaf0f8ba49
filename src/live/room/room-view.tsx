import type { JSX } from "preact";
import type { Priority } from "../../model/cargo/cargo.ts";
import type { Sailing } from "../../report/scene/sailing.ts";
import { Card } from "../../report/views/card.tsx";
import { Port } from "../../report/views/swatch.tsx";
import { Table } from "../../report/views/table.tsx";
import { whole } from "../../report/wording.ts";
import { Awaited } from "../desk/awaited.tsx";
import { Field, Options, submitted, type Typed } from "../desk/form.tsx";
import { useAnswer } from "../desk/use-answer.ts";
import type { VoyageDesk } from "../drafts/voyage-desk.ts";
import { OutOfUse } from "./out-of-use.tsx";

const TYPES: Record<string, string> = {
  "45G1": "40 ft high cube",
  "42G1": "40 ft dry",
  "22G1": "20 ft dry",
  L5G1: "45 ft high cube",
  "45R1": "40 ft reefer",
  "22R1": "20 ft reefer",
  "22T1": "20 ft tank",
};

const PRIORITIES: Record<Priority, string> = { firm: "Firm", optional: "If there is room", high: "High" };

function Ask({ status, trials }: VoyageDesk): JSX.Element | null {
  const ports = status.calls.filter(({ state }) => state !== "departed").map(({ port }) => port);
  // A booking needs a name of its own, and each change makes a new revision.
  const unnamed = `DESK-${status.revision}`;
  const ask = (typed: Typed): void => {
    const [count, type, from, to] = [Number(typed("count")), typed("type"), typed("from"), typed("to")];
    const booking = {
      id: typed("booking") || unnamed,
      count,
      type,
      from,
      to,
      weightKg: Math.round(Number(typed("tonnes")) * 1000),
      reefer: type[2] === "R" || undefined,
      priority: typed("priority") as Priority,
    };
    trials.tryChange(`${whole(count)} × ${TYPES[type]} from ${from} to ${to}`, { update: "add", cargo: [booking] });
  };
  if (ports.length < 2) return null;
  return (
    <Card
      title="Can I take more?"
      note="The answer is a draft, to apply or discard. So is any file that you drop on this voyage."
    >
      <form class="fields no-print" onSubmit={submitted(ask)}>
        <Field label="How many">
          <input name="count" type="number" min={1} required />
        </Field>
        <Field label="Type">
          <select name="type">
            {Object.entries(TYPES).map(([code, words]) => (
              <option key={code} value={code}>
                {words}
              </option>
            ))}
          </select>
        </Field>
        <Field label="Tonnes each">
          <input name="tonnes" type="number" min={1} max={60} step="any" required />
        </Field>
        <Field label="From">
          <select name="from">
            <Options of={ports.slice(0, -1)} />
          </select>
        </Field>
        <Field label="To">
          <select name="to">
            <Options of={ports.slice(1)} />
          </select>
        </Field>
        <Field label="Priority">
          <select name="priority">
            {Object.entries(PRIORITIES).map(([priority, words]) => (
              <option key={priority} value={priority}>
                {words}
              </option>
            ))}
          </select>
        </Field>
        <Field label="Booking number">
          <input name="booking" size={12} placeholder={unnamed} autocomplete="off" />
        </Field>
        <button type="submit" class="primary">
          Ask
        </button>
      </form>
    </Card>
  );
}

/** What more she can take, and what is kept from use. */
export function RoomView({ sailing, ...at }: VoyageDesk & { sailing: Sailing }): JSX.Element {
  const { desk, status, shown, obstacle } = at;
  const weighs = sailing.voyage.vessel.hydrostatics !== undefined;
  const room = useAnswer(() => desk.api.room(status.id, shown), [shown]);
  return (
    <>
      {!obstacle && <Ask {...at} />}
      <Card
        title="Room on each leg"
        note={`What plan ${shown} leaves free. Stack limits and stability may allow less: a draft tells.${weighs ? "" : " With no hydrostatics, the tonnes are only what the stacks can bear."}`}
      >
        <Awaited answer={room} what="the room">
          {(legs) => (
            <Table
              rows={legs}
              firstRows={legs.length}
              columns={[
                { title: "From", cell: ({ from }) => <Port sailing={sailing} port={from} /> },
                { title: "To", cell: ({ to }) => (to ? <Port sailing={sailing} port={to} /> : "Onward") },
                { title: "TEU", numeric: true, cell: ({ teu }) => whole(teu) },
                {
                  title: "Tonnes",
                  numeric: true,
                  cell: ({ tonnes }) => (tonnes === undefined ? "No limit known" : whole(tonnes)),
                },
                { title: "Plugs", numeric: true, cell: ({ plugs }) => whole(plugs) },
              ]}
            />
          )}
        </Awaited>
      </Card>
      <OutOfUse {...at} />
    </>
  );
}
