/** What `inspect` tells a person. */
import type { CargoEntry } from "../../model/cargo/cargo.ts";
import type { CargoMessage, TankReading } from "../../model/cargo/message.ts";
import { lengthOf } from "../../model/cargo/size-type.ts";
import { groupBy } from "../../model/group-by.ts";
import type { BarePlan } from "../../model/plan/plan.ts";
import type { Level, Stack, Vessel } from "../../model/ship/vessel.ts";
import { counted, formatTable, type TableCell } from "./table.ts";

type Cargo = Partial<CargoEntry>;

const MOST_LINES = 40;
/** Of ports or bays: more than any real ship has, so only a faulty file is cut short. */
const MOST_ROWS = 100;

const sum = <T>(items: T[], value: (item: T) => number): number =>
  items.reduce((total, item) => total + value(item), 0);

function shortened(lines: string[]): string[] {
  return lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES), `and ${lines.length - MOST_LINES} more`] : lines;
}

export function messageLines(messages: CargoMessage[]): string {
  const lines = messages.map((message) => {
    const { ship, voyageNumbers, port, nextPort, work, booking, entries } = message;
    const facts = [
      [ship.name, ship.callSign && `(${ship.callSign})`, ship.imo && `IMO ${ship.imo}`].filter(Boolean).join(" "),
      voyageNumbers.length > 0 && `voyage ${voyageNumbers.join(" / ")}`,
      port && `${work ? `${work} at` : ["baplie", "tansta"].includes(message.kind) ? "from" : "at"} ${port}`,
      nextPort && `next port ${nextPort}`,
      booking && `booking ${booking}`,
      message.function !== "original" && `function: ${message.function}`,
      message.partial && "part of the cargo only",
      message.lostSlots && counted(message.lostSlots.length, "lost slot"),
      message.tanks
        ? counted(message.tanks.length, "tank")
        : counted(
            sum(entries, ({ count = 1 }) => count),
            "container",
          ),
    ];
    return facts.filter(Boolean).join(", ");
  });
  return shortened(lines).join("\n");
}

export function cargoTable(containers: Cargo[]): string {
  const byPort = groupBy(containers, ({ to }) => to ?? "not given");
  const row = ([name, some]: [string, Cargo[]]): TableCell[] => [
    name,
    some.length,
    ...[20, 40, 45].map((feet) => some.filter(({ type = "" }) => lengthOf(type) === feet).length),
    Math.round(sum(some, ({ weightKg = 0 }) => weightKg) / 1000),
    ...(["empty", "reefer", "dangerous", "overCm"] as const).map((field) => some.filter((one) => one[field]).length),
  ];
  const ports = [...byPort].sort(([, a], [, b]) => b.length - a.length).slice(0, MOST_ROWS);
  const header = [
    "to",
    "containers",
    "20 ft",
    "40 ft",
    "45 ft",
    "tonnes",
    "empty",
    "reefers",
    "dangerous",
    "out of gauge",
  ];
  return formatTable(header, [...ports.map(row), row(["all", containers])]);
}

export function tankTable(tanks: TankReading[]): string {
  const rows = [...groupBy(tanks, ({ contents }) => contents ?? "not given")].slice(0, MOST_LINES);
  return formatTable(
    ["contents", "tanks", "tonnes"],
    rows.map(([contents, some]) => [contents, some.length, Math.round(sum(some, ({ tonnes }) => tonnes))]),
  );
}

const teuOf = ({ cells }: Stack): number =>
  sum(cells, ({ takes }) => (takes.includes("40") || takes.includes("45") ? 2 : takes.length));
const plugsOf = ({ cells }: Stack): number => sum(cells, ({ plugs = 0 }) => plugs);

export function vesselLine({ name = "Unnamed vessel", stacks, hydrostatics, lashing, inferred }: Vessel): string {
  const facts = [
    counted(sum(stacks, teuOf), "TEU", "TEU"),
    counted(new Set(stacks.map(({ bay }) => bay)).size, "bay"),
    counted(sum(stacks, plugsOf), "reefer plug"),
    counted(new Set(stacks.flatMap(({ hatches = [] }) => hatches)).size, "hatch cover"),
    hydrostatics && "hydrostatics",
    hydrostatics?.tanks && counted(hydrostatics.tanks.length, "tank"),
    hydrostatics?.angles && "cross curves",
    lashing && "lashing settings",
    inferred && "inferred from bay plans",
  ];
  return `${name}: ${facts.filter(Boolean).join(", ")}`;
}

export function bayTable({ stacks }: Vessel): string {
  const bays = [...new Set(stacks.map(({ bay }) => bay))].sort((a, b) => a - b).slice(0, MOST_ROWS);
  const rows = bays.map((bay) => {
    const own = stacks.filter((stack) => stack.bay === bay);
    const at = (level: Level): number[] => {
      const some = own.filter((stack) => stack.level === level);
      return [some.length, sum(some, teuOf)];
    };
    return [String(bay).padStart(2, "0"), ...at("hold"), ...at("deck"), sum(own, plugsOf)];
  });
  return formatTable(["bay", "hold rows", "hold TEU", "deck rows", "deck TEU", "plugs"], rows);
}

export function callTable({ calls }: BarePlan): string {
  const rows = calls.map(({ port, moves, leftAshore }) => [
    port,
    ...["discharge", "load", "restow-off"].map((kind) => moves.filter((move) => move.kind === kind).length),
    leftAshore.length,
  ]);
  return formatTable(["port", "discharged", "loaded", "restows", "left ashore"], rows);
}
