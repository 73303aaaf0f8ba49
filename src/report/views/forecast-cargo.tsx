import type { ComponentChildren, JSX } from "preact";
import { forecastFigures } from "../../model/plan/forecast.ts";
import type { Sailing } from "../scene/sailing.ts";
import { whole } from "../wording.ts";
import { Card } from "./card.tsx";
import { Port } from "./swatch.tsx";
import { Table } from "./table.tsx";

/** How much of each call's cargo is only forecast. Nothing, on a voyage that has none. */
export function ForecastCargo({
  sailing,
  children,
}: {
  sailing: Sailing;
  children?: ComponentChildren;
}): JSX.Element | null {
  const { voyage, plan } = sailing;
  const forecast = forecastFigures(voyage, plan.calls);
  const rows = plan.calls.flatMap(({ port, figures }, call) => {
    const only = forecast[call];
    return only ? [{ port, figures, only }] : [];
  });
  if (rows.length === 0) return null;
  return (
    <Card
      title="Booked and forecast"
      note="A forecast holds room until bookings use it up. A call gets no files for the terminal while she would sail with any."
    >
      <Table
        rows={rows}
        firstRows={rows.length}
        columns={[
          { title: "Call", cell: ({ port }) => <Port sailing={sailing} port={port} /> },
          { title: "Booked loads", numeric: true, cell: ({ figures, only }) => whole(figures.loaded - only.loaded) },
          { title: "Forecast loads", numeric: true, cell: ({ only }) => whole(only.loaded) },
          {
            title: "Booked ashore",
            numeric: true,
            cell: ({ figures, only }) => whole(figures.leftAshore - only.leftAshore),
          },
          { title: "Forecast ashore", numeric: true, cell: ({ only }) => whole(only.leftAshore) },
          { title: "Forecast aboard", numeric: true, cell: ({ only }) => whole(only.aboard) },
        ]}
      />
      {children}
    </Card>
  );
}
