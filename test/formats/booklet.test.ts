import { describe, expect, it } from "vitest";
import { checkPlan } from "../../src/checks/check-plan.ts";
import { addBooklet } from "../../src/formats/booklet/add-booklet.ts";
import { templateOf, templateWorkbook } from "../../src/formats/booklet/template.ts";
import { toCsv } from "../../src/formats/sheet/write-csv.ts";
import { aboard } from "../checks/judge.ts";
import { barge } from "../support/barge.ts";
import { calls, plan, stack, voyage } from "../support/build.ts";

const PROFILE = { stacks: [80, 65, 50, 35].map((lcg, bay) => stack(2 + 4 * bay, 0, "hold", { lcg })) };
/** Of the box barge, measured from her stern. */
const TABLES = {
  particulars:
    "Item,Value\nLPP (m),100\nBreadth,20\nDepth,20\nMin GM,0.5\nMax trim by the stern,1.2\nMax trim by the head,0",
  floating:
    "Draft [m],Displacement [t],KMt,LCB,MTC\n11,22550,8.5303,50,170.83\n10,20500,8.3333,50,170.83\n9,18450,8.2037,50,170.83",
  light: "Item,Weight,LCG,VCG,Aft end,Fore end\nHull,20000,50,7.5,0,100\nEngine,300,10,7.5,,\nTotal,20300,,,,",
  tanks:
    "Tank,Capacity (m3),Aft end,Fore end,TCG,VCG,FSM (m4),Contents\nDB 1,1000,50,80,0,7.5,100,WB\nHFO,50,0,9,0,1,0,Fuel",
  stress: "Position,Shear (kN),Hogging (kNm),Sagging (kNm)\n20,9810,98100,-49050\n80,19620,98100,-49050",
};

const add = (tables, vessel = PROFILE) =>
  addBooklet(
    vessel,
    Object.entries(tables).map(([name, text]) => ({ name: `${name}.csv`, bytes: Buffer.from(text) })),
  );
const total = (items, of) => items.reduce((sum, item, index) => sum + of(item, index), 0);

describe("a booklet's tables", () => {
  it("become sections whose weights, buoyancy and tanks keep their centres", async () => {
    const { vessel, warnings } = await add(TABLES);
    const { sections, table, tanks } = vessel.hydrostatics;
    expect(sections.map(({ lcg }) => lcg)).toEqual([100, 80, 65, 50, 35, 17.5, 0]);
    expect(total(sections, ({ tonnes, lcg }) => tonnes * lcg) / 20_300).toBeCloseTo(1_003_000 / 20_300, 3);
    expect(table[1].buoyancy).toEqual([10, 17.5, 15, 15, 16.25, 17.5, 8.75].map((m) => expect.closeTo(205 * m, 1)));
    expect(table[1]).toMatchObject({ draught: 10, lcf: 50, minLcg: 49, maxLcg: 50 });
    expect(tanks).toMatchObject([{ name: "DB 1", maxTonnes: 1025, freeSurface: 102.5 }]);
    expect(tanks[0].shares).toEqual([0.25, 0.5, 0.25].map((share, at) => ({ section: at + 1, share })));
    expect(sections[2]).toMatchObject({ minShear: -1625, maxShear: 1625, maxBending: 5000 });
    expect(sections[0]).not.toHaveProperty("maxShear");
    expect(warnings).toEqual([expect.stringMatching(/tanks.csv: .*not for ballast.*HFO/)]);
  });

  it("give a ship that floats as the booklet says, and a verdict that names what was estimated", async () => {
    const { vessel } = await add(TABLES);
    const trip = voyage({ vessel, calls: calls("A"), onboard: aboard({ "0100002": { weightKg: 200_000 } }) });
    const {
      calls: [{ figures }],
      verdict,
    } = checkPlan(trip, plan(trip, []));
    expect(figures.stability).toMatchObject({ draught: expect.closeTo(10, 4), trim: expect.closeTo(-0.702, 2) });
    expect(verdict.notChecked.join()).toContain("figures for the spread of the buoyancy");
  });

  it("take the buoyancy from Bonjean areas, and cross curves at each row's displacement", async () => {
    const bonjean = "Draught,0,50,100\n8,0,320,0\n12,0,480,0";
    const curves = "Displacement,KN 10,KN 20,KN 30,Flooding angle\n20500,1,2,3,50\n24600,2,4,6,40";
    const { vessel, warnings } = await add({ ...TABLES, bonjean, curves });
    const { table, angles, estimated } = vessel.hydrostatics;
    expect(table[0].buoyancy[0]).toBeCloseTo((20_500 * 400) / 6 / 2500, -1);
    expect([angles, table[1].kn, table[1].floodingAngle, estimated]).toEqual([
      [10, 20, 30],
      [1.5, 3, 4.5],
      45,
      undefined,
    ]);
    expect(warnings.join()).toContain("1 hydrostatic rows are left out");
  });

  it("read the same with semicolons, decimal commas, thousands and a title", async () => {
    const floating = TABLES.floating
      .replaceAll(",", ";")
      .replaceAll(".", ",")
      .replace(/(\d\d)(\d{3});/g, "$1.$2;");
    expect((await add({ ...TABLES, floating: `Table 4\n\n${floating}` })).vessel).toEqual((await add(TABLES)).vessel);
  });

  it("add only tanks to a profile that has the rest", async () => {
    const { vessel } = await add({ tanks: "Tank,Capacity,LCG,TCG,VCG\nWING,80,10,9,3" }, barge());
    expect(vessel.hydrostatics).toMatchObject(barge().hydrostatics);
    expect(vessel.hydrostatics.tanks[0].shares).toEqual([1, 2].map((section) => ({ section, share: 0.5 })));
  });

  it.each([
    ["Draught,0,50,100\n8,0,320,0\n12,0,480,0", /Bonjean areas need the table "Hydrostatics"/],
    ["Item,Value\nMax trim by the stern,1", /limits on trim need/],
    ["Item,Value\nLPP,120", /other perpendiculars need/],
    ["Bay,LCG\n10,50", /"Bays" moves bay 10/],
  ])("refuse %j alone, which the profile's own tables would contradict", async (text, reason) => {
    await expect(add({ text }, barge())).rejects.toThrow(reason);
  });

  it("take units from a row under the heading", async () => {
    const stress = TABLES.stress.replace(/^.*/, "Position,Shear,Hogging,Sagging\nm,[kN],(kNm),kN·m");
    expect((await add({ ...TABLES, stress })).vessel).toEqual((await add(TABLES)).vessel);
  });

  it("tell a comment from a tank's number, and thousands by the millions beside them", async () => {
    const tanks = "Tank;Capacity;LCG;TCG;VCG\n# Double bottom; centre\n#1 DB;80;10;0;3";
    const stress = "Position;Shear;Bending\n-50;2.000;1.150.000\n50;2.000;1.150.000";
    const { hydrostatics } = (await add({ tanks, stress }, barge())).vessel;
    expect(hydrostatics.tanks).toMatchObject([{ name: "#1 DB" }]);
    expect(hydrostatics.sections[2]).toMatchObject({ maxShear: 2000, maxBending: 1_150_000 });
  });

  it("place the stacks of a profile that has no positions", async () => {
    const bare = {
      stacks: [1, 2].map((row) => stack(2, row, "hold", { lcg: undefined, tcg: undefined, vcg: undefined })),
    };
    await expect(add(TABLES, bare)).rejects.toThrow(/no LCG for bay 2: add it to the table "Bays"/);
    const { vessel } = await add({ ...TABLES, bays: "Bay,LCG,Hold base\n2,60,1.5" }, bare);
    expect(vessel.stacks).toMatchObject([1.25, -1.25].map((tcg) => ({ lcg: 60, tcg, vcg: 1.5 })));
  });

  it.each([
    ["floating", "8.3333", "eight", /floating.csv.*row 3, column "KMt".*expected a number/],
    ["floating", "\n10,", "\n#REF!,", /row 3, column "Draft \[m\]".*expected a number/],
    ["stress", "\n", "\nm,MN,kNm,kNm\n", /row 2.*expected a number/],
    ["floating", "20500", "18000", /row 3.*must both rise from those of row 4/],
    ["floating", "[t]", "[kg]", /does not fit a hull/],
    ["floating", "[t]", "[stone]", /unit of "Displacement \[stone\]" is not known/],
    ["floating", ",MTC", ",TPC", /as the table "Hydrostatics", row 1 lacks MCT/],
    ["floating", /,50,/g, ",0,", /LCB of 0 m is far from midships.*Aft perpendicular at/],
    ["particulars", "LPP (m),100\n", "", /must give "Length between perpendiculars/],
    ["particulars", "Depth", "Dept", /row 4.*"Dept" is none of the particulars/],
    ["light", "20000", "40000", /beyond the hydrostatic table/],
    ["light", "Engine,300,10", "Engine,300,-40", /light.csv.*row 3.*off the hull/],
    ["tanks", /$/, "\nDB 1,5,0,9,0,1,0,WB", /two tanks are named "DB 1"/],
    ["tanks", /^.*$/s, "Tank,Capacity,Aft,Fore,LCG,TCG,VCG\nA,9,112,117,40,0,1", /not frame numbers/],
    ["tanks", /^.*$/s, "Tank,Capacity m3,Capacity t,LCG,TCG,VCG\nA,1025,1000,40,0,1", /look swapped/],
    ["tanks", "DB 1,1000,50,80,0", "DB 1 (P),1000,50,80,4", /row 2.*"DB 1 \(P\)".*positive to starboard/],
    ["tanks", "DB 1,1000,50,80", "Fore peak,1000,0,9", /row 2.*grow towards the bow/],
    ["stress", "9810,", '"9,810",', /could have a decimal comma or thousands/],
  ])("refuse %s with %s as %j", async (name, from, to, reason) => {
    await expect(add({ ...TABLES, [name]: TABLES[name].replace(from, to) })).rejects.toThrow(reason);
  });
});

describe("the template", () => {
  it("is read with no warning once it is filled in", async () => {
    const filled = Object.fromEntries(templateOf(PROFILE).map(([name, rows]) => [name, toCsv(rows)]));
    filled.Particulars = filled.Particulars.replace("perpendiculars (m),", "$&100").replace("Breadth (m),", "$&20");
    filled.Hydrostatics += "9,18450,8.2,50,170.8\n11,22550,8.5,50,170.8\n";
    filled.Lightweight += "Light ship,19000,48,7\n";
    filled.Tanks += "FP,100,90,98,,0,4,1,50\n";
    filled["Stress limits"] += "0,10,-20,30,40,50\n100,10,-20,30,40,50\n";
    const { vessel, warnings } = await add(filled);
    expect(warnings).toEqual([]);
    expect(vessel.hydrostatics.sections[1]).toMatchObject({
      maxShear: 20,
      minShear: -10,
      maxBending: 30,
      maxTorsion: 50,
    });
    expect(vessel.hydrostatics.estimated).toHaveLength(3);
  });

  it("says what is needed while it is empty", async () => {
    const file = { name: "ship.xlsx", bytes: await templateWorkbook(PROFILE) };
    await expect(addBooklet(PROFILE, [file])).rejects.toThrow(/ship.xlsx: .*the table "Hydrostatics" is needed/);
  });
});
