import { join } from "node:path";
import { expect, test } from "vitest";
import { parseVoyage } from "../../../src/formats/json/voyage.ts";
import { loadVoyage, loadVoyageFrom } from "../../../src/formats/voyage-file.ts";
import { calls } from "../../support/build.ts";
import { scratch } from "../../support/scratch.ts";
import { baplie, cellOf, edi, fixture } from "../reading.ts";

const HEAD = { format: 1, id: "V", vessel: "ship.txt", calls: calls("NLRTM DEBRV DKAAR") };
const LIST = fixture("coprar.edi");

function load(fields, files = {}) {
  const all = { "v.json": JSON.stringify({ ...HEAD, ...fields }), "ship.txt": fixture("ship.staf.txt"), ...files };
  return loadVoyageFrom("v.json", new Map(Object.entries(all).map(([name, text]) => [name, Buffer.from(text)])));
}

const withCargo = (...texts) =>
  load(
    { cargo: texts.map((_, index) => `c${index}`) },
    Object.fromEntries(texts.map((text, index) => [`c${index}`, text])),
  );
const idsOf = ({ voyage }) => voyage.cargo.map(({ id }) => id);

test("paths are relative to the voyage file, and the result needs no other file", async () => {
  const dir = scratch({
    "trip/v.json": {
      ...HEAD,
      vessel: "..\\ship.txt",
      onboard: "in.edi",
      cargo: ["out.edi"],
      rules: { segregation: "table.json" },
    },
    "ship.txt": fixture("ship.staf.txt"),
    "trip/in.edi": fixture("baplie-2.2.edi"),
    "trip/out.edi": LIST,
    "trip/table.json": { 3: { 8: 2 } },
  });
  const { voyage, files } = await loadVoyage(join(dir, "trip/v.json"));
  expect([voyage.vessel.name, voyage.onboard.length, voyage.cargo.length, files.length]).toEqual([
    "LITTLE AUK",
    4,
    2,
    5,
  ]);
  expect(voyage.rules.segregation).toEqual({ 3: { 8: 2 } });
  expect(parseVoyage(JSON.parse(JSON.stringify(voyage)), "again").voyage).toEqual(voyage);
});

test.each([
  ["x12-301.edi", ["BK77/1", "BK77/2"]],
  ["dcsa.json", ["BK88/1", "BK88/2"]],
  ["load-list.csv", ["STWU1000014", "STWU1000020", "STWU1000035", "STWU1000040"]],
])("%s works as cargo", async (name, ids) => expect(idsOf(await withCargo(fixture(name)))).toEqual(ids));

test("later files amend earlier ones", async () => {
  const { voyage, warnings } = await withCargo(
    LIST,
    fixture("x12-301.edi"),
    edi("VERMAS:D:16A:UN", "BGM+749+V1+9'EQD+CN+STWU1000056'MEA+AAE+VGM+KGM:25000'EQD+CN+OTHER'MEA+AAE+VGM+KGM:9000"),
    edi("COPRAR:D:95B:UN", "BGM+45+L2+3'EQD+CN+STWU1000061"),
    edi("COPARN:D:00B:UN", "BGM+126+B2+1'RFF+BN:BK77"),
    "Container,POD\nSTWU1000056,DKAAR\n",
  );
  expect(voyage.cargo).toMatchObject([{ id: "STWU1000056", weightKg: 25_000, to: "DKAAR", stow: "deck" }]);
  expect(warnings).toContain("c2: it speaks of cargo that no earlier file lists, which is passed over (OTHER)");
});

test("a list with no load port loads at the first call, and ports match in any letter case", async () => {
  const { voyage, warnings } = await load(
    { calls: calls("Rotterdam Aarhus"), cargo: ["c"] },
    { c: "Unit,POD,Type,Kg\nA,aarhus,20DV,9000\n" },
  );
  expect(voyage.cargo).toMatchObject([{ from: "Rotterdam", to: "Aarhus" }]);
  expect(warnings).toContain("c: no load port, so it loads at the first call, Rotterdam (A)");
});

test("a container in a bay of the wrong kind stands in the next one", async () => {
  const arrival = baplie(
    cellOf("0020182", "SHORT", { type: "22G1" }),
    cellOf("0010182", "FORE", { type: "22G1" }),
    cellOf("0030282", "LONG"),
  );
  const { voyage, warnings } = await load({ onboard: "a" }, { a: arrival });
  expect(voyage.onboard.map(({ cell }) => cell)).toEqual(["0030182", "0010182", "0020282"]);
  expect(warnings.join()).toContain("SHORT 0020182 as 0030182");
});

test("no container of a flawed arrival plan disappears", async () => {
  const arrival = baplie(
    cellOf("0020182", "FLAT1"),
    cellOf("0020182", "FLAT2"),
    cellOf("0010182", "UNDER", { type: "22G1" }),
    cellOf("0980182", "NOWHERE"),
    cellOf("RAMP", "RORO"),
    cellOf("0020282", "LOST", { to: "" }),
    "LOC+147+0020284::5'MEA+WT++KGM:0'RFF+ET:0020282",
  );
  const { voyage } = await load({ onboard: "a" }, { a: arrival });
  expect(voyage.onboard.map(({ id, cell, position }) => [id, cell, position])).toEqual([
    ["FLAT1", "0020182", undefined],
    ["FLAT2", undefined, "0020182"],
    ["UNDER", undefined, "0010182"],
    ["NOWHERE", "0980182", undefined],
    ["RORO", undefined, "RAMP"],
    ["LOST", "0020282", undefined],
  ]);
  expect(voyage.rules.blockedCells).toEqual(["0020284"]);
});

test.each([
  [{ vessel: "gone.txt" }, "v.json: vessel: gone.txt: not among the files given"],
  [{ vessel: "plan" }, 'v.json: vessel: plan is a BAPLIE, not a ship profile: "stowplan init"'],
  [{ cargo: ["ship.txt"] }, "v.json: cargo[0]: ship.txt is a ship profile, and lists no cargo"],
  [{ onboard: "list" }, 'list: it gives no cells, so it cannot be "onboard"'],
  [
    { calls: calls("NLRMT DEBRV"), cargo: ["list"] },
    "list: STWU1000056 loads at NLRTM, which is not in the rotation: did you mean NLRMT?",
  ],
  [{ onboard: "plan", cargo: ["sheet"] }, "sheet: STWU1000014 is already aboard"],
])("a file in the wrong place is refused: %j", (fields, message) => {
  const files = { plan: fixture("baplie-2.2.edi"), list: LIST, sheet: fixture("load-list.csv") };
  return expect(load(fields, files)).rejects.toThrow(message);
});

test("a voyage received as JSON may name no path", () => {
  expect(() => parseVoyage(HEAD, "request")).toThrow("request: vessel: a path cannot be read here");
});

test("a later list withdraws the containers and bookings that it gives as cancelled", async () => {
  const list = (...rows) =>
    `Container,Booking,Status,POL,POD,Type,Weight (kg)\n${rows.map((row) => `${row},NLRTM,DEBRV,20DV,9000\n`).join("")}`;
  const [first, later] = [list("A1,,OK", "A2,,OK", ",BK,OK"), list("A2,,Cancelled", ",BK,Cancelled", "A3,,Cancelled")];
  expect(idsOf(await withCargo(first, later))).toEqual(["A1"]);
});

test("a COPRAR replace that names no list withdraws what it leaves out, and says so", async () => {
  const coprar = (bgm, ...ids) =>
    edi(
      "COPRAR:D:95B:UN",
      bgm,
      "LOC+9+NLRTM",
      "NAD+CA+QZL",
      ...ids.map((id) => `EQD+CN+${id}+22G1'LOC+11+DEBRV'MEA+AAE+G+KGM:9000`),
    );
  const loaded = await withCargo(coprar("BGM+45+1+9", "A1", "A2"), coprar("BGM+45+2+5", "A1", "A3"));
  expect(idsOf(loaded)).toEqual(["A1", "A3"]);
  expect(loaded.warnings.join()).toContain("cargo that it leaves out is withdrawn (A2)");
});
