/** What a planner should hear of an update that is allowed. */
import { DAY } from "../time.ts";
import { routeOf } from "../voyage/container.ts";
import type { Manifest } from "./manifest.ts";
import { callOf } from "./report-call.ts";
import { reportsLoading } from "./reports.ts";
import { counted } from "./summary.ts";
import { tankCautions } from "./tank-status.ts";
import { isCargoMessage, isReport, type Update } from "./update.ts";

/** Ships gain a day or two on their schedule. A report that is earlier still is likely a pre-stow, or misdirected. */
const EARLY_DAYS = 3;

/** Throws a Refusal if the report fits no call. */
export function earlyDeparture(manifest: Manifest, update: Update, now: number): string | undefined {
  if (!isCargoMessage(update) || !isReport(update) || !reportsLoading(update)) return undefined;
  const index = callOf(manifest, update);
  const { port, eta = "" } = manifest.calls[index] ?? {};
  const days = (Date.parse(eta) - now) / DAY;
  const departs = index >= manifest.departed && update.function !== "delete" && update.function !== "cancel";
  if (!departs || !(days > EARLY_DAYS)) return undefined;
  return `this report says that the ship has left ${port}, ${Math.floor(days)} days before her ETA there`;
}

function ofRotation({ calls, closed, entries, arrived, omitted }: Manifest, before: Before): string[] {
  const stranded = new Map<string, number>();
  for (const entry of entries.values()) {
    const stays = (rotation: typeof calls): boolean =>
      routeOf(entry, rotation, arrived.has(entry.id)).dischargeCall === rotation.length;
    if (stays(calls) && !stays(before.calls)) stranded.set(entry.to, (stranded.get(entry.to) ?? 0) + 1);
  }
  const setAside = omitted.filter((omission) => !before.omitted.includes(omission) && omission.cargo.length > 0);
  const early = calls.filter(
    ({ eta = "" }, at) => at > closed && Date.parse(eta) < Date.parse(calls[at - 1]?.eta ?? ""),
  );
  return [
    ...[...stranded].map(([port, count]) => `${counted(count, "container")} for ${port} will stay aboard`),
    ...setAside.map(({ call, cargo }) => `${counted(cargo.length, "container")} from ${call.port} will not be loaded`),
    ...early.map(({ port }) => `the ETA at ${port} is earlier than that of the call before it`),
  ];
}

type Before = Pick<Manifest, "calls" | "omitted">;

/** `after` is what the update has made of the voyage. */
export function cautionsOf(update: Update, before: Before, after: Manifest): string[] {
  if (update.kind === "tansta") return tankCautions(after, update);
  const reroutes = update.kind === "rotation" || (update.kind === "schedule" && update.calls.some(({ omit }) => omit));
  return reroutes ? ofRotation(after, before) : [];
}
