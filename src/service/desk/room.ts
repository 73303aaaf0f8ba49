import { departures } from "../../model/plan/stowage.ts";
import type { Hydrostatics } from "../../model/ship/vessel.ts";
import { manifestOf } from "../../model/voyage/container.ts";
import { roomOf } from "../../planning/matrix/capacity.ts";
import type { LegRoom, PlannedVoyage } from "../answers.ts";

/** The most that she may displace on even keel within a draught, or else within her table. */
function deepestDisplacement({ table }: Hydrostatics, limit: number): number {
  const over = table.findIndex(({ draught = 0 }) => draught > limit);
  const [below, above] = [table[over - 1], table[over]];
  if (!above) return table.at(-1)?.displacement ?? Infinity;
  if (!below) return above.displacement;
  const share = (limit - (below.draught ?? 0)) / ((above.draught ?? 0) - (below.draught ?? 0));
  return below.displacement + share * (above.displacement - below.displacement);
}

/** An upper bound, which only a draft can confirm: stack limits, stability and access may allow less. */
export function roomLeft({ voyage, plan }: PlannedVoyage): LegRoom[] {
  const { calls, vessel } = voyage;
  const room = roomOf(voyage);
  const containers = manifestOf(voyage);
  const stowages = departures(voyage, plan);
  return plan.calls.map(({ port, figures: { aboard, stability, lostSlots = [] } }, call) => {
    const reefers = [...(stowages[call]?.keys() ?? [])].filter((id) => containers.get(id)?.reefer).length;
    const lostTeu = lostSlots.reduce((sum, cell) => sum + (Number(cell.slice(0, 3)) % 2 === 0 ? 2 : 1), 0);
    const draught = Math.min(calls[call]?.maxDraught ?? Infinity, calls[call + 1]?.maxDraught ?? Infinity);
    const afloat =
      vessel.hydrostatics && stability && deepestDisplacement(vessel.hydrostatics, draught) - stability.displacement;
    const tonnes = Math.min((room.tonnes ?? Infinity) - aboard.tonnes, afloat ?? Infinity);
    return {
      call: call + 1,
      from: port,
      to: calls[call + 1]?.port,
      teu: Math.max(0, room.teu - aboard.teu - lostTeu),
      tonnes: Number.isFinite(tonnes) ? Math.max(0, Math.floor(tonnes)) : undefined,
      plugs: Math.max(0, room.plugs - reefers),
    };
  });
}
