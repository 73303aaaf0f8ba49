import type { JSX } from "preact";
import type { CargoEntry } from "../../model/cargo/cargo.ts";
import { groupsBy } from "../../model/group-by.ts";
import { offerInWords } from "../../model/plan/forecast.ts";
import type { Sailing } from "../../report/scene/sailing.ts";
import { Card } from "../../report/views/card.tsx";
import { Port } from "../../report/views/swatch.tsx";
import { Table } from "../../report/views/table.tsx";
import { counted, whole } from "../../report/wording.ts";
import { Awaited } from "../desk/awaited.tsx";
import { useAnswer } from "../desk/use-answer.ts";
import type { VoyageDesk } from "../drafts/voyage-desk.ts";

const countOf = (lines: CargoEntry[]): number => lines.reduce((sum, { count = 1 }) => sum + count, 0);
const tonnesOf = (lines: CargoEntry[]): number =>
  lines.reduce((sum, { count = 1, weightKg }) => sum + (count * weightKg) / 1000, 0);

/** A row for each two ports. */
function Routes({ sailing, cargo }: { sailing: Sailing; cargo: CargoEntry[] }): JSX.Element {
  return (
    <Table
      rows={groupsBy(cargo, ({ from, to }) => JSON.stringify([from, to]))}
      columns={[
        { title: "From", cell: ([{ from = "" }]) => <Port sailing={sailing} port={from} /> },
        { title: "To", cell: ([{ to }]) => <Port sailing={sailing} port={to} /> },
        { title: "Containers", numeric: true, cell: (lines) => whole(countOf(lines)) },
        { title: "Reefers", numeric: true, cell: (lines) => whole(countOf(lines.filter(({ reefer }) => reefer))) },
        { title: "Tonnes", numeric: true, cell: (lines) => whole(tonnesOf(lines)) },
      ]}
    />
  );
}

/** What earlier voyages loaded between the same ports, to try as this one's forecast. */
export function OfferCard({ desk, status, trials, sailing }: VoyageDesk & { sailing: Sailing }): JSX.Element {
  const offer = useAnswer(() => desk.api.forecastOffer(status.id), [status.id, status.revision]);
  const tryIt = (cargo: CargoEntry[]): void =>
    trials.tryChange(`A forecast of ${counted(countOf(cargo), "container")}`, { update: "add", cargo });
  return (
    <Card title="A forecast from earlier voyages" note="To use a forecast sheet of your own, drop it on this page.">
      <Awaited answer={offer} what="the earlier voyages">
        {({ voyages, cargo }) =>
          cargo.length === 0 ? (
            <p class="empty">{offerInWords({ voyages, cargo })}</p>
          ) : (
            <>
              <Routes sailing={sailing} cargo={cargo} />
              <p class="note">{offerInWords({ voyages, cargo })}</p>
              <div class="fields no-print">
                <button type="button" class="primary" onClick={() => tryIt(cargo)}>
                  Try this forecast
                </button>
              </div>
            </>
          )
        }
      </Awaited>
    </Card>
  );
}
