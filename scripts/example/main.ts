/** Writes examples/ afresh: `npm run example`. */
import { writeFileSync } from "node:fs";
import { writeBaplie } from "../../src/formats/edifact/write-baplie.ts";
import { writeJson } from "../../src/formats/json/write.ts";
import { toCsv } from "../../src/formats/sheet/write-csv.ts";
import { loadListCsv } from "../../src/formats/sheet/write-load-list.ts";
import type { CargoEntry } from "../../src/model/cargo/cargo.ts";
import type { Call } from "../../src/model/voyage/voyage.ts";
import { booklet } from "./booklet.ts";
import { arrival, bremerhavenExports, rotterdamExports } from "./cargo.ts";
import { carrierMessage, type Order } from "./messages.ts";
import { feeder } from "./ship.ts";

const COPRAR: Order["type"] = ["COPRAR", "95B", "ITG12"];
const HEADER = { format: 1, id: "TERN-118N", voyageNumber: "118N", callSign: "ZZST1" } as const;

const CALLS: Call[] = [
  { port: "NLRTM", eta: "2027-05-03T06:00:00Z", cranes: 3, movesPerHour: 30 },
  { port: "DEBRV", eta: "2027-05-04T18:00:00Z", cranes: 3, movesPerHour: 28 },
  { port: "DKAAR", eta: "2027-05-06T08:00:00Z", cranes: 2, movesPerHour: 32 },
  { port: "PLGDN", eta: "2027-05-07T20:00:00Z", cranes: 3, movesPerHour: 28 },
  { port: "LTKLJ", eta: "2027-05-09T04:00:00Z", cranes: 2, movesPerHour: 25, maxDraught: 8.5 },
  { port: "FIHEL", eta: "2027-05-10T14:00:00Z", cranes: 3, movesPerHour: 28 },
].map((call) => ({ ...call, hatchCoverSeconds: 240, bayTravelSeconds: 30 }));

const BOOKINGS: CargoEntry[] = [
  {
    id: "BK1101",
    from: "NLRTM",
    to: "FIHEL",
    type: "42P3",
    weightKg: 28_000,
    overCm: { left: 25, right: 25 },
    pin: "0340082",
  },
  { id: "BK3101", from: "DKAAR", to: "PLGDN", type: "45G1", weightKg: 14_000, count: 30 },
  {
    id: "BK3102",
    from: "DKAAR",
    to: "FIHEL",
    type: "45R1",
    weightKg: 24_000,
    count: 12,
    reefer: true,
    temperatureC: -20,
  },
  { id: "BK3103", from: "DKAAR", to: "LTKLJ", type: "22G1", weightKg: 18_000, count: 40 },
  { id: "BK4101", from: "PLGDN", to: "FIHEL", type: "45G1", weightKg: 16_000, count: 70 },
  { id: "BK4102", from: "PLGDN", to: "LTKLJ", type: "22G1", weightKg: 20_000, count: 50 },
  {
    id: "BK4103",
    from: "PLGDN",
    to: "FIHEL",
    type: "45G1",
    weightKg: 3900,
    count: 40,
    empty: true,
    priority: "optional",
  },
  { id: "BK5101", from: "LTKLJ", to: "FIHEL", type: "42G1", weightKg: 22_000, count: 44 },
];

const tables = Object.entries(booklet()).map(([name, rows]) => [`booklet/${name}.csv`, toCsv(rows)] as const);
const vessel = await feeder(tables.map(([name, text]) => ({ name, bytes: Buffer.from(text) })));
const before = { ...HEADER, vessel, calls: [{ port: "BEANR", eta: "2027-05-02T14:00:00Z" }, ...CALLS], cargo: [] };
const noMoves = { format: 1 as const, voyage: HEADER.id, calls: [], totals: { restows: 0, leftAshore: 0 } };
const onboard = arrival(vessel, "BEANR");
const exports = rotterdamExports();

const files = {
  ...Object.fromEntries(tables),
  "voyage.json": writeJson({
    ...HEADER,
    vessel: "baltic-tern.json",
    calls: CALLS,
    ballast: { "NO.3 DB P": 480, "NO.3 DB S": 480, "NO.4 DB P": 470, "NO.4 DB S": 470 },
    preferredTrim: -0.5,
    onboard: "arrival.baplie.edi",
    cargo: ["rotterdam.coprar.edi", "bremerhaven.csv", ...BOOKINGS],
  }),
  "baltic-tern.json": writeJson({ format: 1, ...vessel }),
  "arrival.baplie.edi": writeBaplie({ ...before, onboard }, noMoves, 0, new Date("2027-05-02T14:00:00Z")),
  "rotterdam.coprar.edi": carrierMessage({
    type: COPRAR,
    bgm: [45, "LOAD1", 9],
    sent: ["270430", "0900"],
    lines: exports,
  }),
  "bremerhaven.csv": loadListCsv(bremerhavenExports()),
  "updates/1-rolled.coprar.edi": carrierMessage({
    type: COPRAR,
    bgm: [45, "LOAD2", 3],
    sent: ["270501", "1100"],
    lines: exports.slice(40, 44),
  }),
  "updates/2-late-booking.coparn.edi": carrierMessage({
    type: ["COPARN", "00B", "SMDG20"],
    bgm: [126, "BOOK1", 9],
    sent: ["270505", "1000"],
    booking: "BK4104",
    lines: [{ from: "PLGDN", to: "FIHEL", type: "45G1", weightKg: 19_000, count: 12 }],
  }),
};
for (const [name, text] of Object.entries(files))
  writeFileSync(new URL(`../../examples/${name}`, import.meta.url), text);
