import type { CargoEntry } from "../../model/cargo/cargo.ts";
import type { MessageEntry } from "../../model/cargo/message.ts";
import { bearsNothing, heightMmOf, lengthOf } from "../../model/cargo/size-type.ts";
import { correctedWeight, furtherHazards, worseOf } from "../../model/cargo/sources.ts";
import type { Container } from "../../model/voyage/container.ts";
import type { Report } from "../rule.ts";

/** A container of the bay plan, with what the voyage knows of it. */
export interface Listed {
  entry: CargoEntry;
  /** Its cell, or what the bay plan gives in place of one. */
  where: string;
  /** The voyage's container, or the unit of a booking, that it is. */
  known?: Container;
}

/** The units of counted bookings, which a terminal's bay plan lists under their real numbers. */
function unnumbered(containers: Container[], call: number): (entry: MessageEntry) => Container | undefined {
  const waiting = new Map<string, Container[]>();
  for (const unit of containers) {
    if (!unit.booking || !/\/\d+$/.test(unit.id) || unit.loadCall > call || unit.dischargeCall <= call) continue;
    const key = JSON.stringify([unit.from, unit.to, unit.lengthFt, Boolean(unit.reefer)]);
    if (!waiting.get(key)?.push(unit)) waiting.set(key, [unit]);
  }
  return ({ from, to, type = "", reefer, booking }) => {
    const units = waiting.get(JSON.stringify([from, to, lengthOf(type), Boolean(reefer)])) ?? [];
    const best = [units.findIndex((unit) => unit.booking === booking), units.findIndex((unit) => unit.type === type)];
    return units.splice(best.find((index) => index >= 0) ?? 0, 1)[0];
  };
}

/** The bay plan's type counts where it takes more room, or bears less. */
function isWorseType(known: Container, { type, typeAssumed }: MessageEntry): boolean {
  if (type === undefined || typeAssumed) return false;
  const bearsLess = (one: string): boolean => bearsNothing({ ...known, type: one });
  if (known.typeAssumed || (bearsLess(type) && !bearsLess(known.type))) return true;
  if (lengthOf(type) === known.lengthFt) return heightMmOf(type) > known.heightMm;
  return lengthOf(type) === 45 && known.lengthFt === 40;
}

/** The container as the worse of the voyage and the bay plan has it, with a warning of each difference. */
function reconciled(known: Container, listed: MessageEntry, report: Report): Container {
  const { id, to, type = known.type, weightKg, weightAssumed } = listed;
  const worse = { ...worseOf(known, listed), ...(isWorseType(known, listed) && { type, typeAssumed: undefined }) };
  const differs = (there: string, here: string, countsThere: boolean): void => {
    const counting = countsThere ? "the bay plan" : "the voyage";
    report.warn(`${id} ${there} in the bay plan, but ${here} in the voyage: ${counting} counts`, { container: id });
  };
  if (to !== undefined && to !== known.to) differs(`is bound for ${to}`, `for ${known.to}`, false);
  if (!listed.typeAssumed && (lengthOf(type) !== known.lengthFt || heightMmOf(type) !== known.heightMm)) {
    differs(`is a ${type}`, `a ${known.type}`, worse.type === type);
  }
  if (worse.dangerous !== known.dangerous) {
    const classes = furtherHazards(known.dangerous, listed.dangerous).map((hazard) => hazard.class);
    differs(`holds dangerous goods of class ${[...new Set(classes)].join(", ")}`, "not those", true);
  }
  if (worse.reefer !== known.reefer) differs("is a running reefer", "not", true);
  if (worse.overCm !== known.overCm) differs("is out of gauge", "less so or not", true);
  if (weightKg !== undefined && !weightAssumed && Math.abs(weightKg - known.weightKg) >= 1) {
    differs(`weighs ${weightKg} kg`, `${known.weightKg} kg`, worse.weightKg === weightKg);
  }
  return worse;
}

/** Pairs each container of a bay plan with the voyage's. One that the voyage lacks is judged as the bay plan gives it. */
export function matchCargo(containers: Container[], entries: MessageEntry[], call: number, report: Report): Listed[] {
  const byId = new Map(containers.map((container) => [container.id, container]));
  const ids = new Set(entries.map(({ id }) => id));
  const takeUnit = unnumbered(
    containers.filter(({ id }) => !ids.has(id)),
    call,
  );
  return entries.map((listed): Listed => {
    const { cell, position, ...given } = listed;
    const where = cell ?? position ?? "";
    const known = byId.get(listed.id);
    if (known) return { entry: reconciled(known, listed, report), where, known };
    const unit = takeUnit(listed);
    const message = `${listed.id} is not among the voyage's cargo, and is judged as the bay plan gives it`;
    if (!unit) report.warn(message, { container: listed.id, cell });
    const entry = { to: "", type: "", weightKg: 0, ...unit, ...given };
    // A booking's weight is an average, which the container's own replaces. Its hazards stand.
    const own = { ...worseOf(entry, { ...unit, weightKg: undefined }), ...correctedWeight(unit, given) };
    return { entry: own, where, known: unit };
  });
}
