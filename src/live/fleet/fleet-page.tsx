import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Card } from "../../report/views/card.tsx";
import { type Column, Table } from "../../report/views/table.tsx";
import { counted, dateTime, hours, whole } from "../../report/wording.ts";
import type { UnacceptedMessage, VoyageStatus } from "../../service/answers.ts";
import { Senders } from "../columns/senders.tsx";
import { voyageLink } from "../desk/address.ts";
import { Awaited } from "../desk/awaited.tsx";
import { Badge } from "../desk/badge.tsx";
import type { Desk } from "../desk/desk.ts";
import { nextCall, stateOf, warningsOf, whoIs } from "../desk/standing.ts";
import { useAnswer } from "../desk/use-answer.ts";
import { takeFiles } from "../files/deliver.ts";
import { DropZone, FileButton } from "../files/file-input.tsx";
import { Unaccepted, useUnaccepted } from "../files/unaccepted.tsx";
import { Colleagues } from "./colleagues.tsx";
import { Ships } from "./ships.tsx";

const POLL_MS = 2000;
const LONG_LIST = 10;

/** Voyages under way come first, by their next arrival. */
function byUrgency(one: VoyageStatus, other: VoyageStatus): number {
  const over = ({ state }: VoyageStatus): number => Number(state === "completed" || state === "cancelled");
  const due = (status: VoyageStatus): number => Date.parse(nextCall(status)?.eta ?? "") || Number.MAX_SAFE_INTEGER;
  return over(one) - over(other) || due(one) - due(other) || one.id.localeCompare(other.id);
}

function NextCall({ status }: { status: VoyageStatus }): JSX.Element {
  const call = status.state === "active" ? nextCall(status) : undefined;
  return (
    <>
      {call?.port ?? "–"} {call?.eta && <span class="note">{dateTime(call.eta)}</span>}
    </>
  );
}

function columnsOf(unaccepted: UnacceptedMessage[]): Column<VoyageStatus>[] {
  return [
    { title: "Voyage", cell: ({ id }) => <a href={voyageLink(id)}>{id}</a> },
    { title: "Ship", cell: ({ ship }) => ship ?? "–" },
    { title: "Next call", cell: (status) => <NextCall status={status} /> },
    { title: "State", cell: (status) => <Badge {...stateOf(status)} /> },
    { title: "Containers", numeric: true, cell: ({ plan }) => (plan ? whole(plan.totals.containers) : "–") },
    { title: "Restows", numeric: true, cell: ({ plan }) => (plan ? whole(plan.totals.restows) : "–") },
    {
      title: "Berth time",
      numeric: true,
      cell: ({ plan }) => (plan?.totals.berthHours ? hours(plan.totals.berthHours) : "–"),
    },
    {
      title: "Warnings",
      cell: (status) => (
        <span class="flags">
          {warningsOf(status, unaccepted).map((flag) => (
            <Badge key={flag.text} {...flag} />
          ))}
        </span>
      ),
    },
  ];
}

function Voyages({ all, unaccepted }: { all: VoyageStatus[]; unaccepted: UnacceptedMessage[] }): JSX.Element {
  const [text, setText] = useState("");
  if (all.length === 0) {
    return (
      <p class="invitation">
        <strong>No voyages yet.</strong> Drop a ship profile, her arrival BAPLIE and the load lists here, or press
        “Start a voyage”.
      </p>
    );
  }
  const wanted = text.trim().toUpperCase();
  const rows = all.filter((one) => [one.id, one.ship, nextCall(one)?.port].join(" ").toUpperCase().includes(wanted));
  return (
    <>
      {all.length > LONG_LIST && (
        <input
          type="search"
          aria-label="Find a voyage, ship or port"
          placeholder="Find a voyage, ship or port"
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
      )}
      <Table rows={rows.sort(byUrgency)} firstRows={100} empty="No voyage matches." columns={columnsOf(unaccepted)} />
    </>
  );
}

export function FleetPage({ desk, onSignOut }: { desk: Desk; onSignOut: () => void }): JSX.Element {
  const fleet = useAnswer(desk.api.voyages, [desk.api, desk.actions], POLL_MS);
  const unaccepted = useUnaccepted(desk);
  const take = (files: File[]): void => takeFiles(desk, files);
  useEffect(() => {
    document.title = "Fleet · stowplan";
  }, []);
  return (
    <>
      <header class="masthead">
        <div class="title">
          <h1>Fleet</h1>
          <p>{fleet.value && counted(fleet.value.length, "voyage")}</p>
        </div>
        <div class="toolbar no-print">
          <span class="standing">{whoIs(desk.caller)}</span>
          {desk.mayChange && (
            <>
              <button type="button" onClick={() => desk.start({})}>
                Start a voyage
              </button>
              <FileButton onFiles={take}>Send files</FileButton>
            </>
          )}
          <button type="button" onClick={onSignOut}>
            Sign out
          </button>
        </div>
      </header>
      <main>
        <Card title="Voyages" note="Drop messages anywhere on the page: each finds its voyage.">
          <Awaited answer={fleet} what="the fleet">
            {(all) => <Voyages all={all} unaccepted={unaccepted.value ?? []} />}
          </Awaited>
        </Card>
        <Unaccepted desk={desk} answer={unaccepted} />
        <Ships desk={desk} />
        <Senders desk={desk} />
        {desk.caller?.role === "owner" && <Colleagues desk={desk} />}
      </main>
      <DropZone onFiles={take}>Drop messages, or the files that start a voyage</DropZone>
    </>
  );
}
