import { describe, expect, it } from "vitest";
import { writeTansta } from "../../../src/formats/edifact/write-tansta.ts";
import { loadVoyageFrom } from "../../../src/formats/voyage-file.ts";
import { voyageOf } from "../../../src/model/changes/manifest.ts";
import { remainderOf } from "../../../src/model/changes/remainder.ts";
import { berthed, manifestAfter, message } from "../../model/changes/support.ts";
import { barge, tank } from "../../support/barge.ts";
import { plan, voyage } from "../../support/build.ts";
import { edi, read } from "../reading.ts";

const vessel = barge({ tanks: [tank("No.1 D.B. (P)", 0), tank("AFT'S+PEAK", 4)] });
const tansta = (...tanks) =>
  edi("TANSTA:D:04B:UN:SMDG03", "BGM++1+9", "TDT+20+7+1+++++9454436:146::BOX", "LOC+5+CNYTN:139:6", ...tanks);
const holding = (name, weight, contents = "WATERBALLAST.") => `LOC+ZZZ+${name}'MEA+WT++${weight}'FTX+AAI+++${contents}`;

async function arrivingWith(text, fields = {}) {
  const file = JSON.stringify({ ...voyage({ vessel }), ballast: "tanks.edi", ...fields });
  const files = new Map(Object.entries({ "v.json": file, "tanks.edi": text }).map(([n, t]) => [n, Buffer.from(t)]));
  return loadVoyageFrom("v.json", files);
}

describe("a TANSTA", () => {
  it("gives its ship, port and tanks", async () => {
    const byVolume = "LOC+ZZZ+FP'MEA+DEN++D41:1.025'MEA+VOL++MTQ:100";
    const { kind, message, warnings } = await read(tansta(holding("1DBP:::NO.1 DB(P)", "KGM:51200"), byVolume));
    expect([kind, message.port, message.ship.imo]).toEqual(["tansta", "CNYTN", "9454436"]);
    expect(message.tanks).toEqual([
      { name: "NO.1 DB(P)", code: "1DBP", tonnes: 51.2, contents: "WATERBALLAST." },
      { name: "FP", code: "FP", tonnes: 102.5 },
    ]);
    expect(warnings).toEqual([expect.stringContaining("volume and density")]);
  });

  it("is a voyage's ballast, without the fuel", async () => {
    const { voyage, warnings } = await arrivingWith(
      tansta(holding("X:::NO 1 DB P", "TNE:1010"), holding("HFO", "TNE:900", "FUEL")),
    );
    expect(voyage.ballast).toEqual({ "No.1 D.B. (P)": 1000 });
    expect(warnings.join("\n")).toMatch(/taken as full.*does not list 1 of.*900 t in other tanks/s);
  });

  it.each([
    [tansta(holding("NO1DBP", "TNE:5"), holding("WING", "TNE:40")), /40 t of ballast are in "WING"/],
    [tansta(holding("NO1DBP", "TNE:1100")), /holds 1000 t, not 1100 t/],
    [tansta(holding("NO1DBP", "TNE:1"), holding("NO1DBP", "TNE:2")), /listed twice/],
    [tansta(holding("NO1DBP", "TNE:-1")), /segment 6 .*not negative/],
    [tansta("LOC+ZZZ+NO1DBP"), /segment 5 .*no weight/],
    [tansta(holding("HFO", "TNE:9", "FUEL")), /none of its tanks/],
    [tansta(), /lists no tanks/],
  ])("is refused where water would be lost or made up: %#", async (text, reason) => {
    await expect(arrivingWith(text)).rejects.toThrow(reason);
  });

  it("is no cargo", async () => {
    const text = tansta(holding("NO1DBP", "TNE:5"));
    await expect(arrivingWith(text, { onboard: "tanks.edi" })).rejects.toThrow(/a TANSTA, and lists no cargo/);
  });

  it("is written for a departure, and reads back the same", async () => {
    const trip = voyage({ vessel });
    const sailed = plan(trip, []);
    sailed.calls[0].ballast = { "AFT'S+PEAK": 123.456 };
    const { voyage: next, warnings } = await arrivingWith(writeTansta(trip, sailed, 1));
    expect([next.ballast, warnings]).toEqual([{ "No.1 D.B. (P)": 0, "AFT'S+PEAK": 123.456 }, []]);
    expect(remainderOf(trip, sailed.calls.slice(0, 2)).ballast).toEqual(sailed.calls[0].ballast);
  });
});

describe("a TANSTA for a running voyage", () => {
  const report = (tonnes, fields = {}) =>
    message("tansta", "original", [], { tanks: [{ name: "AFT'S+PEAK", tonnes }], ...fields });
  const sailed = (...steps) => manifestAfter(voyage({ vessel, ballast: { "No.1 D.B. (P)": 7 } }), steps);

  it("gives the tanks on arrival, until she berths", () => {
    expect(voyageOf(sailed(report(50))).ballast).toEqual({ "AFT'S+PEAK": 50 });
    expect(voyageOf(sailed(report(50, { function: "change" }))).ballast).toEqual({
      "No.1 D.B. (P)": 7,
      "AFT'S+PEAK": 50,
    });
    expect(voyageOf(sailed(report(50), report(0, { function: "cancel" }))).ballast).toEqual({ "No.1 D.B. (P)": 7 });
  });

  it("gives them on leaving the last berth, and the later of two holds", () => {
    const [first, second] = [
      report(10, { port: "A", sentAt: "2027-01-01T01:00:00Z" }),
      report(20, { port: "A", sentAt: "2027-01-01T02:00:00Z" }),
    ];
    expect([...sailed(berthed(0), second, first).soundings]).toMatchObject([[1, { ballast: { "AFT'S+PEAK": 20 } }]]);
    expect([...sailed(berthed(1), first).soundings.keys()]).toEqual([1]);
  });

  it("is refused from a port that she has long left, or has yet to reach", () => {
    expect(() => sailed(berthed(2), report(1, { port: "A" }))).toThrow(/too late/);
    expect(() => sailed(berthed(0), report(1, { port: "C" }))).toThrow(/yet to reach/);
  });
});
