import type { CargoMessage } from "../../model/cargo/message.ts";
import { groupBy } from "../../model/group-by.ts";
import { LIMITS } from "../../model/limits.ts";
import { DEFAULT_MOVES_PER_HOUR } from "../../model/voyage/voyage.ts";
import { carrierOf } from "../edifact/write-header.ts";
import type { VoyageFile } from "../json/voyage.ts";
import { compact } from "../values/compact.ts";
import { UNKNOWN_PORT } from "../values/names.ts";
import { linesAboard } from "../voyage/onboard.ts";
import { dischargeOrder } from "./infer-rotation.ts";

const USUAL_CRANES = 3;
/** A pontoon cover takes about two container cycles. A gantry crosses a bay in some 20 s, and must then be spotted. */
const USUAL_CRANE_TIMES = { hatchCoverSeconds: 240, bayTravelSeconds: 30 };

/** A load port that the bay plan does not know comes before the first port that its cargo is for. */
function rotationOf(arrival: CargoMessage[], lists: CargoMessage[]): string[] {
  const next = arrival[0]?.nextPort;
  const loads = lists.flatMap(({ entries, port }) => entries.map(({ from = port, to }) => ({ from, to })));
  const known = [next, ...dischargeOrder(linesAboard(arrival)), ...loads.map(({ to }) => to)];
  const ports = [...new Set(known.filter((port) => port !== undefined))].slice(0, LIMITS.calls);
  for (const [from, cargo] of groupBy(loads, (line) => line.from)) {
    if (from === undefined || ports.includes(from) || ports.length >= LIMITS.calls) continue;
    const bound = new Set(cargo.map(({ to }) => to));
    ports.splice(
      Math.max(
        ports.findIndex((port) => bound.has(port)),
        0,
      ),
      0,
      from,
    );
  }
  // A list that names the port after its own knows better than the stow.
  for (const { port = "", nextPort = "" } of lists) {
    if (port === nextPort || nextPort === next || !ports.includes(port) || !ports.includes(nextPort)) continue;
    ports.splice(ports.indexOf(nextPort), 1);
    ports.splice(ports.indexOf(port) + 1, 0, nextPort);
  }
  return ports.length > 0 ? ports : [arrival[0]?.port ?? UNKNOWN_PORT];
}

/** A voyage file to edit, for the ship that arrives with this bay plan and loads these lists. */
export function firstVoyage(
  arrival: CargoMessage[],
  lists: CargoMessage[],
  paths: { vessel: string; onboard: string; cargo: string[] },
): VoyageFile {
  const { name, callSign, imo } = arrival[0]?.ship ?? {};
  const voyageNumber = lists[0]?.voyageNumbers[0] ?? arrival[0]?.voyageNumbers.at(-1);
  const words = `${name ?? callSign ?? "voyage"} ${voyageNumber ?? ""}`.slice(0, 60).match(/[\p{L}\d]+/gu);
  return compact({
    format: 1,
    id: words?.join("-") ?? "voyage",
    voyageNumber,
    callSign,
    imo,
    carrier: carrierOf({
      carrier: [...arrival, ...lists].find(({ carrier }) => carrier)?.carrier,
      onboard: linesAboard(arrival),
      cargo: [],
    }),
    vessel: paths.vessel,
    calls: rotationOf(arrival, lists).map((port) => ({
      port,
      cranes: USUAL_CRANES,
      movesPerHour: DEFAULT_MOVES_PER_HOUR,
      ...USUAL_CRANE_TIMES,
    })),
    onboard: paths.onboard,
    cargo: paths.cargo,
  });
}
