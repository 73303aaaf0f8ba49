import type { CargoEntry } from "../cargo/cargo.ts";
import { ballastAfter, hasTanks } from "../plan/ballast.ts";
import type { CallWork } from "../plan/plan.ts";
import { arrivalAt } from "../plan/stowage.ts";
import { routeOf } from "../voyage/container.ts";
import type { Voyage } from "../voyage/voyage.ts";

/** The voyage that is left after these calls, starting from the ship as they leave it. Entries must be single. */
export function remainderOf(voyage: Voyage, worked: CallWork[]): Voyage {
  const next = worked.length;
  if (next === 0) return voyage;
  const aboard = arrivalAt(voyage, { calls: worked }, next);
  const stowed = ({ pin: _, ...entry }: CargoEntry): CargoEntry[] => {
    const cell = aboard.get(entry.id);
    return cell === undefined ? [] : [{ ...entry, cell }];
  };
  const unplaced = voyage.onboard.filter(
    (entry) => entry.cell === undefined && routeOf(entry, voyage.calls, true).dischargeCall >= next,
  );
  return {
    ...voyage,
    ...(hasTanks(voyage.vessel) && { ballast: ballastAfter(voyage, worked, next) }),
    calls: voyage.calls.slice(next),
    onboard: [...[...voyage.onboard, ...voyage.cargo].flatMap(stowed), ...unplaced],
    cargo: voyage.cargo.filter(
      (entry) => !aboard.has(entry.id) && routeOf(entry, voyage.calls, false).loadCall >= next,
    ),
  };
}
