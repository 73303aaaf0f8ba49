import { asStowed } from "../../model/plan/as-stowed.ts";
import type { CallWork, LeftAshore, Move, MoveKind } from "../../model/plan/plan.ts";
import type { Stowage } from "../../model/plan/stowage.ts";
import { withEstimatedCells } from "../../model/ship/estimated-cells.ts";
import { type Container, containersOf, ON_ARRIVAL } from "../../model/voyage/container.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";
import type { Stowed } from "../pile.ts";
import { Ship } from "../ship.ts";
import { bottomUp, digTo } from "./dig.ts";

function moveOf({ container, place }: Stowed, kind: MoveKind): Move {
  return { container: container.id, kind, cell: place.name };
}

/** The fewest moves that turn the ship as it arrives at the first call into `departure`, in a workable order. */
export function impliedWork(given: Voyage, departure: Stowage): CallWork {
  const voyage = asStowed(given);
  const ship = new Ship(withEstimatedCells(voyage.vessel, [...departure.values()]));
  const inCell = (container: Container, cell: string | undefined): Stowed[] => {
    const place = ship.places.get(cell ?? "");
    return place ? [{ container, place, piles: ship.pilesAt(place) }] : [];
  };
  const atDeparture = (container: Container): Stowed[] => inCell(container, departure.get(container.id));
  const containers = containersOf(voyage);
  const toLoad = containers.filter(({ loadCall }) => loadCall === 0);
  const arrived = containers.flatMap((one) => (one.loadCall === ON_ARRIVAL ? inCell(one, one.cell) : []));
  for (const unit of arrived) ship.place(unit);

  const lifted: Stowed[] = [];
  const leaving = arrived.filter(({ container, place }) => departure.get(container.id) !== place.name);
  for (const unit of bottomUp(leaving).reverse()) {
    if (!ship.aboard.has(unit.container)) continue;
    lifted.push(...digTo(unit, ship), unit);
    ship.lift(unit);
  }
  const filling = [...toLoad, ...leaving.map(({ container }) => container)].flatMap(atDeparture);
  for (const unit of filling) lifted.push(...digTo(unit, ship));

  const restowed = lifted.map(({ container }) => container).filter(({ dischargeCall }) => dischargeCall > 0);
  const placing = [...toLoad, ...restowed];
  const kindOf = ({ loadCall }: Container): MoveKind => (loadCall === 0 ? "load" : "restow-on");
  // These are listed so that the checker faults their positions, which are no cells.
  const astray = placing.flatMap((container): Move[] => {
    const cell = departure.get(container.id);
    return cell === undefined || ship.places.has(cell)
      ? []
      : [{ container: container.id, kind: kindOf(container), cell }];
  });
  const moves = [
    ...lifted.map((unit) => moveOf(unit, unit.container.dischargeCall === 0 ? "discharge" : "restow-off")),
    ...bottomUp(placing.flatMap(atDeparture)).map((unit) => moveOf(unit, kindOf(unit.container))),
    ...astray,
  ];
  const leftAshore = toLoad.flatMap((container): LeftAshore[] => {
    const reason = departure.has(container.id) ? "its cell is not on this vessel" : "not in the bay plan";
    return atDeparture(container).length > 0 ? [] : [{ container: container.id, reason }];
  });
  return { port: voyage.calls[0]?.port ?? "", moves, leftAshore };
}
