import fc from "fast-check";
import type { CargoEntry } from "../../src/model/cargo/cargo.ts";
import { placeName } from "../../src/model/ship/places.ts";
import type { Voyage } from "../../src/model/voyage/voyage.ts";
import { voyage } from "./build.ts";
import { between, cellAt, randomShip, sometimes, withoutLimitsAtSea } from "./random-ship.ts";

const yes = fc.constant(true);
const CLASSES = ["3", "2.1", "5.1", "8", "2.3", "6.2", "1.1D", "9"];
const SIDES = ["top", "left", "right", "front", "back"];

const ordinary = { reefer: sometimes(yes, 6) };
const special = {
  ...ordinary,
  dangerous: sometimes(
    fc.constantFrom(...CLASSES).map((imdgClass) => [{ class: imdgClass }]),
    5,
  ),
  overCm: sometimes(
    fc
      .tuple(fc.subarray(SIDES, { minLength: 1, maxLength: 3 }), fc.constantFrom(40, 40, 300, 1500))
      .map(([sides, cm]) => Object.fromEntries(sides.map((side) => [side, side === "top" ? 40 : cm]))),
    8,
  ),
  stow: sometimes(fc.constantFrom("deck", "hold"), 8),
  topOfStack: sometimes(yes, 12),
};

const call = fc.record({
  cranes: sometimes(between(1, 3), 2),
  twinLift: sometimes(yes),
  bayTravelSeconds: sometimes(fc.constant(30), 6),
  hatchCoverSeconds: sometimes(fc.constant(200), 6),
});

const preferences = { pairedTwenties: sometimes(yes, 4), lighterOnTop: sometimes(yes, 4) };

/**
 * Cargo on arrival from which a legal plan exists. Either it is plain, and can always go back lower in its own
 * stack, or all of a bay leaves at one port and none of it need be restowed.
 */
function arrival({ stacks }, ports, piles, overstowed): CargoEntry[] {
  const chosen = new Map(piles.map((pile) => [stacks[pile.stack % stacks.length], pile]));
  return [...chosen].flatMap(([stack, { long, boxes }]) => {
    const { takes } = stack.cells[0];
    const spans = takes.includes("40") && (long || !takes.includes("fore")) ? ["both"] : ["fore", "aft"];
    if (spans.length === 2 && !spans.every((side) => takes.includes(side))) return [];
    return boxes.slice(0, Math.min(stack.cells.length, overstowed ? 2 : 4)).flatMap(({ to, fields }, height) =>
      spans.map((span) => ({
        id: `A${placeName(stack, height, span)}`,
        cell: placeName(stack, height, span),
        to: [...ports, "ZZ"][(overstowed ? to : stack.bay / 2) % (ports.length + 1)],
        type: span === "both" ? "42G1" : "22G1",
        weightKg: 8000 - 1000 * height,
        ...(overstowed ? {} : fields),
      })),
    );
  });
}

function bookings(vessel, ports, lines): CargoEntry[] {
  const pinned = new Set<string>();
  return lines.map(({ from, legs, tonnes, count, pin, ...fields }, index) => {
    const start = from % (ports.length - 1);
    const route = { from: ports[start], to: ports[start + 1 + (legs % (ports.length - 1 - start))] };
    const entry = { id: `B${index}`, ...route, weightKg: 1000 * tonnes, ...fields };
    if (pin === undefined || pinned.has(cellAt(vessel, pin))) return { ...entry, count };
    pinned.add(cellAt(vessel, pin));
    return { ...entry, pin: cellAt(vessel, pin) };
  });
}

/** A small voyage that has a legal plan, if only one that leaves cargo ashore. The referee knows no special cargo. */
export function randomVoyage({ specialCargo }: { specialCargo: boolean }): fc.Arbitrary<Voyage> {
  const fields = specialCargo ? special : ordinary;
  const types = ["22G1", "42G1", "45G1", "25G1", "L5G1", ...(specialCargo ? ["49P0", "28U1", "49P3"] : [])];
  const line = fc.record({
    from: between(0, 3),
    legs: between(0, 3),
    type: fc.constantFrom(...types, ...types.slice(0, 3)),
    tonnes: between(2, 30),
    count: between(1, 6),
    ...fields,
    ...(specialCargo && { pin: sometimes(fc.nat(500), 10) }),
  });
  const boxes = fc.array(fc.record({ to: between(0, 5), fields: fc.record(fields) }), { minLength: 1, maxLength: 3 });
  return fc
    .record({
      vessel: randomShip,
      calls: fc.array(call, { minLength: 2, maxLength: 5 }),
      lines: fc.array(line, { minLength: 1, maxLength: 16, size: "max" }),
      piles: sometimes(fc.array(fc.record({ stack: fc.nat(31), long: fc.boolean(), boxes }), { maxLength: 8 }), 2),
      overstowed: fc.boolean(),
      rules: fc.record({ ...preferences, maxCargoTcg: sometimes(fc.constantFrom(0.5, 1.5), 4) }),
      blocked: fc.array(fc.nat(500), { maxLength: specialCargo ? 3 : 0 }),
    })
    .map(({ vessel, calls, lines, piles = [], overstowed, rules, blocked }) => {
      const ports = calls.map((_, index) => `P${index}`);
      const onboard = arrival(vessel, ports, piles, overstowed);
      const stackOf = (cell: string): string => `${Math.floor(Number(cell.slice(0, 3)) / 4)} ${cell.slice(3, 5)}`;
      const isEmpty = (cell: string): boolean => onboard.every((entry) => stackOf(entry.cell) !== stackOf(cell));
      const built = voyage({
        // Cargo that she arrives with may put a limit out of reach.
        vessel: onboard.length === 0 ? vessel : withoutLimitsAtSea(vessel),
        calls: calls.map((settings, index) => ({ port: ports[index], ...settings })),
        onboard,
        cargo: bookings(vessel, ports, lines),
        rules: {
          ...rules,
          maxCargoTcg: onboard.length === 0 ? rules.maxCargoTcg : undefined,
          blockedCells: blocked.map((number) => cellAt(vessel, number)).filter(isEmpty),
        },
      });
      // As a voyage file would give it, without fields that are undefined.
      return JSON.parse(JSON.stringify(built));
    });
}
