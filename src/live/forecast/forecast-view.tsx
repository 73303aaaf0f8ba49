import type { JSX } from "preact";
import { groupBy } from "../../model/group-by.ts";
import { isForecast } from "../../model/plan/forecast.ts";
import type { Sailing } from "../../report/scene/sailing.ts";
import { ForecastCargo } from "../../report/views/forecast-cargo.tsx";
import { Field, Options, submitted, type Typed } from "../desk/form.tsx";
import type { VoyageDesk } from "../drafts/voyage-desk.ts";
import { FragilityCard } from "./fragility-card.tsx";
import { OfferCard } from "./offer-card.tsx";

/** For a call whose bookings have closed, and that is to be approved before its forecast would lapse. */
function Withdraw({ trials, sailing }: VoyageDesk & { sailing: Sailing }): JSX.Element | null {
  const byPort = groupBy(sailing.voyage.cargo.filter(isForecast), ({ from = "" }) => from);
  const withdraw = (typed: Typed): void => {
    const port = typed("port");
    const lines = new Set(byPort.get(port)?.map(({ id, booking }) => booking ?? id));
    trials.tryChange(`Withdraw the forecast for ${port}`, {
      update: "delete",
      cargo: [...lines].map((id) => ({ id })),
    });
  };
  if (byPort.size === 0) return null;
  return (
    <form class="fields no-print" onSubmit={submitted(withdraw)}>
      <Field label="Bookings have closed at">
        <select name="port">
          <Options of={[...byPort.keys()]} />
        </select>
      </Field>
      <button type="submit">Withdraw its forecast</button>
    </form>
  );
}

/** The cargo that is not booked yet: what is expected, what could be, and what it costs to be wrong. */
export function ForecastView({ sailing, ...at }: VoyageDesk & { sailing: Sailing }): JSX.Element {
  return (
    <>
      <ForecastCargo sailing={sailing}>{!at.obstacle && <Withdraw {...at} sailing={sailing} />}</ForecastCargo>
      {!at.obstacle && <OfferCard {...at} sailing={sailing} />}
      <FragilityCard {...at} />
    </>
  );
}
