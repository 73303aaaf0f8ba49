import type { CargoEntry } from "../../model/cargo/cargo.ts";
import { type Container, ON_ARRIVAL } from "../../model/voyage/container.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";
import type { Report } from "../rule.ts";
import type { Listed } from "./match-cargo.ts";

/** Bound for no port of the rotation, so that it stays where the bay plan has it. */
const staying = (entry: CargoEntry): CargoEntry => ({ ...entry, to: "" });

/**
 * The voyage from one call on, with that call's loading alone and no cranes. The arrival at the first call is known.
 * At a later one, cargo from earlier ports is taken to have arrived where the bay plan has it.
 */
export function voyageFrom(
  voyage: Voyage,
  containers: Container[],
  listed: Listed[],
  call: number,
  report: Report,
): Voyage {
  const portAt = (index: number): string | undefined => voyage.calls[index]?.port;
  const port = portAt(call);
  const [onboard, cargo]: [CargoEntry[], CargoEntry[]] = [[], []];

  for (const { entry, where, known } of listed) {
    const fault = (why: string): void =>
      report.fault(`${entry.id} in ${where} ${why}`, { container: entry.id, cell: where });
    const loadsHere = known ? known.loadCall >= call : (entry.from ?? port) === port;
    const overdue = known ? known.dischargeCall <= call : !loadsHere && entry.to === port;
    if (overdue) fault(`is still aboard, though due off at ${entry.to}`);
    if (known && known.loadCall > call) fault(`is aboard already, though it loads at ${portAt(known.loadCall)}`);
    const arrivedIn = call === 0 && known ? known.cell : where;
    if (loadsHere) cargo.push({ ...entry, from: port });
    else onboard.push({ ...(overdue ? staying(entry) : entry), cell: arrivedIn });
  }

  const seen = new Set(listed.map(({ known }) => known));
  for (const container of containers) {
    const { id, loadCall, dischargeCall } = container;
    if (seen.has(container) || loadCall > call) continue;
    if (loadCall === call) cargo.push(container);
    else if (dischargeCall > call) {
      const missing = `${id}, bound for ${container.to}, is not in the bay plan`;
      if (loadCall === ON_ARRIVAL) report.fault(missing, { container: id });
      else report.warn(`${missing}: it may have been left ashore at ${portAt(loadCall)}`, { container: id });
    } else if (call === 0) onboard.push(container);
  }
  // A bay plan shows the loading, so its call is no outlook.
  const calls = voyage.calls
    .slice(call)
    .map((one, index) => ({ ...one, cranes: undefined, ...(index === 0 && { outlook: undefined }) }));
  return { ...voyage, calls, onboard, cargo };
}
