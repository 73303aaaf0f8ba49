import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { CargoEntry } from "../../../src/model/cargo/cargo.ts";
import { cellName } from "../../../src/model/ship/cell.ts";
import type { Voyage } from "../../../src/model/voyage/voyage.ts";
import { type Block, blockNamed, blocksOf } from "./larsen-pacino-text.ts";
import { type IndexedVessel, parseLarsenPacinoVessel } from "./larsen-pacino-vessel.ts";

type Kind = Pick<CargoEntry, "type" | "weightKg" | "reefer">;

/** The set's objective charges 1000 for a container left ashore and 100 for an overstow. */
const ASHORE_IN_RESTOWS = 10;
const TYPE_CODES: Record<string, string> = { DC: "2G1", RC: "2R1", HC: "5G1", HR: "5R1" };

const portName = (index: number): string => `ZZP${String(index).padStart(2, "0")}`;

function kindsOf(types: Block): Map<number, Kind> {
  return new Map(
    types.rows.map(([, length, , kind = ""], row) => {
      const code = TYPE_CODES[kind];
      if (!code) throw types.error(`row ${row + 1} has the unknown type "${kind}"`);
      const type = (length === "20" ? "2" : "4") + code;
      const weightKg = types.number(2, row) * 1000;
      return [types.number(0, row), { type, weightKg, ...(code.includes("R") && { reefer: true }) }];
    }),
  );
}

/** A load list as a voyage. Every container without a cell loads at the first port, though some name the second. */
export function parseLoadList(text: string, file: string, { vessel, bayOf, rowOf, tierOf }: IndexedVessel): Voyage {
  const blocks = blocksOf(text, file);
  const kinds = kindsOf(blockNamed(blocks, "Transport type", file));
  const containers = blockNamed(blocks, "Container", file);
  const onboard: CargoEntry[] = [];
  const bookings = new Map<string, CargoEntry>();
  containers.rows.forEach((values, row) => {
    const at = (column: number): number => containers.number(column, row);
    const kind = kinds.get(at(2));
    if (!kind) throw containers.error(`container ${row + 1} has the unknown transport type ${at(2)}`);
    const cargo = { to: portName(at(1)), ...kind };
    if (values.length > 3) {
      const half = at(6) === 1 ? -1 : 1;
      const bay = bayOf(at(3)) + (kind.type.startsWith("2") ? half : 0);
      const cell = cellName({ bay, row: rowOf(at(4)), tier: tierOf(at(5)) });
      onboard.push({ id: `ROB${onboard.length + 1}`, ...cargo, cell });
    } else {
      const id = `B${at(1)}-${at(2)}`;
      bookings.set(id, { id, from: portName(0), ...cargo, count: (bookings.get(id)?.count ?? 0) + 1 });
    }
  });
  return {
    format: 1,
    id: file.replace(/^.*[\\/]|\.txt$/g, ""),
    vessel,
    rules: { pairedTwenties: true, lighterOnTop: true, ashoreInRestows: ASHORE_IN_RESTOWS },
    calls: Array.from({ length: blockNamed(blocks, "Parameters", file).number(0) }, (_, index) => ({
      port: portName(index),
      ...(index > 0 && { outlook: true }),
    })),
    onboard,
    cargo: [...bookings.values()],
  };
}

/** Reads an instance such as VSLow1, whose second letter names its vessel, from the set's folder. */
export function readLarsenPacino(folder: string, instance: string): Voyage {
  const vesselFile = join(folder, "vessel_data", `vessel_${instance[1]}.txt`);
  const listFile = join(folder, "container_instances", `Vessel_${instance[1]}`, `${instance}.txt`);
  const vessel = parseLarsenPacinoVessel(readFileSync(vesselFile, "utf8"), vesselFile);
  return parseLoadList(readFileSync(listFile, "utf8"), listFile, vessel);
}
