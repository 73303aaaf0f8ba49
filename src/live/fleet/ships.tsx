import type { JSX } from "preact";
import { Card } from "../../report/views/card.tsx";
import { Table } from "../../report/views/table.tsx";
import type { Desk } from "../desk/desk.ts";
import { useAnswer } from "../desk/use-answer.ts";

export function Ships({ desk }: { desk: Desk }): JSX.Element | null {
  const { value: ships = [] } = useAnswer(desk.api.ships, [desk.api, desk.actions]);
  if (ships.length === 0) return null;
  return (
    <Card title="Ships" note="Each is kept with her profile, so her next voyage needs only a bay plan and load lists.">
      <Table
        rows={ships}
        columns={[
          { title: "Ship", cell: ({ name }) => name ?? "–" },
          { title: "Call sign", cell: ({ callSign }) => callSign ?? "–" },
          { title: "IMO", cell: ({ imo }) => imo ?? "–" },
          { title: "Profile from", cell: ({ voyage }) => `Voyage ${voyage}` },
          {
            title: "Action",
            cell: ({ id, name = id }) =>
              desk.mayChange && (
                <button
                  type="button"
                  class="link"
                  aria-label={`New voyage of ${name}`}
                  onClick={() => desk.start({ ship: id })}
                >
                  New voyage
                </button>
              ),
          },
        ]}
      />
    </Card>
  );
}
