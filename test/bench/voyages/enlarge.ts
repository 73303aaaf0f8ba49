import type { Hydrostatics, Vessel } from "../../../src/model/ship/vessel.ts";
import type { Voyage } from "../../../src/model/voyage/voyage.ts";

const BAY_LENGTH_M = 13.2;

const times = (value: number | undefined, factor: number): number | undefined =>
  value === undefined ? undefined : value * factor;

/** Every bay and hull section `factor` times over, with the limits scaled so that a like stow is as legal as before. */
function lengthened(vessel: Vessel, factor: number): Vessel {
  const copies = Array.from({ length: factor }, (_, copy) => copy);
  const bayOf = (bay: number, copy: number): number => (bay - 2) * factor + 4 * copy + 2;
  const lcgOf = (lcg: number, copy: number): number => lcg * factor + ((factor - 1) / 2 - copy) * BAY_LENGTH_M;
  const hull = ({ sections, table, ...limits }: Hydrostatics): Hydrostatics => ({
    ...limits,
    sections: sections.flatMap((section) =>
      copies.map((copy) => ({
        ...section,
        bays: section.bays.map((bay) => bayOf(bay, copy)),
        lcg: lcgOf(section.lcg, copy),
        minShear: times(section.minShear, factor),
        maxShear: times(section.maxShear, factor),
        maxBending: times(section.maxBending, factor ** 2),
      })),
    ),
    table: table.map((row) => ({
      displacement: row.displacement * factor,
      minLcg: row.minLcg * factor,
      maxLcg: row.maxLcg * factor,
      km: row.km,
      buoyancy: row.buoyancy.flatMap((tonnes) => copies.map(() => tonnes)),
    })),
  });
  const stacks = vessel.stacks.flatMap((stack) =>
    copies.map((copy) => ({
      ...stack,
      bay: bayOf(stack.bay, copy),
      lcg: stack.lcg === undefined ? undefined : lcgOf(stack.lcg, copy),
      hatches: stack.hatches?.map((hatch) => `${hatch}.${copy}`),
    })),
  );
  return {
    stacks: stacks.sort((a, b) => a.bay - b.bay),
    hydrostatics: vessel.hydrostatics && hull(vessel.hydrostatics),
  };
}

/** A voyage of a ship that arrives empty, with `length` times the ship and bookings, sailed `rounds` times over. */
export function enlarged(voyage: Voyage, length: number, rounds: number): Voyage {
  const everyRound = Array.from({ length: rounds }, (_, round) => round + 1);
  return {
    format: 1,
    id: `${voyage.id}-x${length * rounds}`,
    vessel: lengthened(voyage.vessel, length),
    calls: everyRound.flatMap((round) =>
      voyage.calls.map(({ eta, ...call }) => ({ ...call, port: call.port + round })),
    ),
    onboard: [],
    cargo: everyRound.flatMap((round) =>
      voyage.cargo.map((entry) => ({
        ...entry,
        id: `${entry.id}.${round}`,
        from: `${entry.from}${round}`,
        to: entry.to + round,
        count: (entry.count ?? 1) * length,
      })),
    ),
  };
}
