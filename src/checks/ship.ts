import { type Place, placesOf } from "../model/ship/places.ts";
import type { Ballast, Stack, Vessel } from "../model/ship/vessel.ts";
import type { Container } from "../model/voyage/container.ts";
import { type Reach, reachOf } from "./overhang.ts";
import { Pile, type Side, type Stowed } from "./pile.ts";

/** What stands where. It does as it is told: the rules say whether that was allowed. */
export class Ship {
  readonly places: ReadonlyMap<string, Place>;
  readonly aboard = new Map<Container, Stowed>();
  ballast: Ballast = {};
  private readonly halves = new Map<Stack, [Pile, Pile]>();
  private readonly onCover = new Map<string, Set<Stowed>>();

  constructor(readonly vessel: Vessel) {
    this.places = placesOf(vessel);
  }

  /** Fore, then aft. */
  pilesOf(stack: Stack): [Pile, Pile] {
    let piles = this.halves.get(stack);
    if (!piles) {
      piles = [new Pile(stack, "fore"), new Pile(stack, "aft")];
      this.halves.set(stack, piles);
    }
    return piles;
  }

  pile(stack: Stack, side: Side): Pile {
    return this.pilesOf(stack)[side === "fore" ? 0 : 1];
  }

  pilesAt({ stack, span }: Place): Pile[] {
    return span === "both" ? this.pilesOf(stack) : [this.pile(stack, span)];
  }

  /** What one tier of a stack holds: a long container, or up to two of 20 ft. */
  inCell(stack: Stack, height: number): readonly Stowed[] {
    const [fore, aft] = this.pilesOf(stack);
    if (aft.at(height).length === 0) return fore.at(height);
    return [...fore.at(height), ...aft.at(height).filter(({ place }) => place.span === "aft")];
  }

  /** A container on one of the covers that close this hold stack. */
  cargoOnCovers({ hatches = [], level }: Stack): Stowed | undefined {
    if (level !== "hold") return undefined;
    for (const hatch of hatches) for (const unit of this.onCover.get(hatch) ?? []) return unit;
    return undefined;
  }

  countOnCover(hatch: string): number {
    return this.onCover.get(hatch)?.size ?? 0;
  }

  /** The piles beside it that an out-of-gauge container reaches over. */
  overhungBy(unit: Stowed): (Reach & { pile: Pile })[] {
    const reaches = reachOf(unit.container, unit.place, this.vessel);
    return reaches.map((reach) => ({ ...reach, pile: this.pile(reach.stack, reach.side) }));
  }

  place(unit: Stowed): void {
    this.aboard.set(unit.container, unit);
    for (const pile of unit.piles) pile.add(unit);
    for (const cover of this.coversUnder(unit)) cover.add(unit);
    for (const { pile } of this.overhungBy(unit)) pile.overhangs.add(unit);
  }

  lift(unit: Stowed): void {
    this.aboard.delete(unit.container);
    for (const pile of unit.piles) pile.remove(unit);
    for (const cover of this.coversUnder(unit)) cover.delete(unit);
    for (const { pile } of this.overhungBy(unit)) pile.overhangs.delete(unit);
  }

  private coversUnder({ place: { stack } }: Stowed): Set<Stowed>[] {
    if (stack.level !== "deck") return [];
    return (stack.hatches ?? []).map((hatch) => {
      const cover = this.onCover.get(hatch) ?? new Set();
      this.onCover.set(hatch, cover);
      return cover;
    });
  }
}
