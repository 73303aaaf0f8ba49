/** A forecast for a voyage's open calls, from what earlier voyages loaded between the same ports. */
import type { CargoEntry } from "../../model/cargo/cargo.ts";
import { lengthOf } from "../../model/cargo/size-type.ts";
import { groupBy, groupsBy } from "../../model/group-by.ts";
import { forecastId } from "../../model/plan/forecast.ts";
import { type Container, containersOf } from "../../model/voyage/container.ts";
import type { Head } from "../../store/voyage-log.ts";
import type { PlannedVoyage } from "../answers.ts";
import type { Service } from "../service.ts";
import type { ForecastOffer } from "./answers.ts";

/** Trades shift with the season, so only the latest voyages count. */
const MOST_VOYAGES = 5;

interface Route {
  from: string;
  to: string;
  eta?: string;
}

type Line = CargoEntry & { count: number };

const routeKey = ({ from, to }: Pick<CargoEntry, "from" | "to">): string => JSON.stringify([from, to]);
const poolKey = (entry: CargoEntry): string => routeKey(entry) + lengthOf(entry.type);

/** From each call that has neither been issued nor has a forecast, to each port after it. */
function openRoutes({ calls, issued }: Head, cargo: CargoEntry[]): Route[] {
  const forecast = new Set(cargo.flatMap((entry) => (entry.forecast ? entry.from : [])));
  const routes = calls.flatMap(({ port: from, eta }, call) =>
    call < issued || forecast.has(from) ? [] : calls.slice(call + 1).map(({ port: to }) => ({ from, to, eta })),
  );
  return groupsBy(routes, routeKey).flatMap(([route]) => (route.from === route.to ? [] : route));
}

/** Those that the other voyage sails too, and whose loading it has had issued, or has due sooner. */
function sailedBefore({ calls, issued }: Head, routes: Route[]): Route[] {
  return routes.filter(({ from, to, eta = "" }) =>
    calls.some(
      (call, at) =>
        call.port === from &&
        (at < issued || (call.eta !== undefined && call.eta < eta)) &&
        calls.some(({ port }, later) => later > at && port === to),
    ),
  );
}

async function allHeads(service: Service, after?: string): Promise<Head[]> {
  const { items, next } = await service.register.page(after);
  const heads = (await Promise.all(items.map(({ id }) => service.log.head(id)))).flatMap((head) => head ?? []);
  return next === undefined ? heads : [...heads, ...(await allHeads(service, next))];
}

function loadsOf({ voyage, plan }: PlannedVoyage): Container[] {
  const loads = plan.calls.flatMap(({ moves }) => moves.filter(({ kind }) => kind === "load"));
  const loaded = new Set(loads.map(({ container }) => container));
  return containersOf(voyage).filter(({ id, forecast }) => loaded.has(id) && !forecast);
}

function meanLine(alike: [Container, ...Container[]], voyages: number): Line {
  const { from = "", to, type, reefer, empty } = alike[0];
  const weightKg = Math.round(alike.reduce((sum, one) => sum + one.weightKg, 0) / alike.length);
  const id = forecastId(from, to, [type, reefer && "RF", empty && "MTY"].filter(Boolean).join("-"));
  const marks = { ...(reefer && { reefer }), ...(empty && { empty }), forecast: true };
  return { id, from, to, type, weightKg, count: alike.length / voyages, ...marks };
}

/** Only later bookings use up a forecast, so those that are in already come off it now. */
function lessBooked(lines: Line[], cargo: CargoEntry[]): Line[] {
  const booked = groupBy(cargo, poolKey);
  return [...groupBy(lines, poolKey)].flatMap(([pool, own]) => {
    const expected = own.reduce((sum, { count }) => sum + count, 0);
    const open = Math.max(0, 1 - (booked.get(pool)?.length ?? 0) / expected);
    return own.map((line) => ({ ...line, count: Math.round(line.count * open) })).filter(({ count }) => count > 0);
  });
}

export async function offerForecast(service: Service, id: string): Promise<ForecastOffer> {
  const { own, cargo } = await service.logbooks.use(id, ({ head, manifest: { entries, arrived } }) => ({
    own: head,
    cargo: [...entries.values()].filter((entry) => !arrived.has(entry.id)),
  }));
  const routes = openRoutes(own, cargo);
  const beganAt = ({ calls, movedAt }: Head): number => Date.parse(calls[0]?.eta ?? "") || movedAt;
  const others = routes.length > 0 ? await allHeads(service) : [];

  const voyages: string[] = [];
  const sailings = new Map<string, number>();
  const loads: Container[][] = [];
  for (const head of others.sort((a, b) => beganAt(b) - beganAt(a))) {
    if (head.id === id || head.state === "cancelled" || !head.plan) continue;
    const shared = new Set(sailedBefore(head, routes).map(routeKey));
    if (shared.size === 0) continue;
    const planned = await service.blobs.get<PlannedVoyage>(head.plan.blob);
    loads.push(loadsOf(planned).filter((container) => shared.has(routeKey(container))));
    for (const route of shared) sailings.set(route, (sailings.get(route) ?? 0) + 1);
    if (voyages.push(head.id) === MOST_VOYAGES) break;
  }
  const kinds = groupsBy(loads.flat(), (one) => JSON.stringify([routeKey(one), one.type, !one.reefer, !one.empty]));
  const lines = kinds.map((alike) => meanLine(alike, sailings.get(routeKey(alike[0])) ?? 1));
  const turn = (line: Line): number => routes.findIndex((route) => routeKey(route) === routeKey(line));
  return { voyages, cargo: lessBooked(lines, cargo).sort((a, b) => turn(a) - turn(b) || a.id.localeCompare(b.id)) };
}
