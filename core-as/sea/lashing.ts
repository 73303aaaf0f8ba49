// The forces in a deck stack as the ship rolls in a beam wind. Each end of a pile is a plane frame that carries half
// of each container: its end walls are shear springs, and crossed rods hold it at one tier. Tonnes, metres and kN.
import { AFT, FORE, FORTY_FIVE, LONG } from "../boundary/records";
import { Stack } from "../model/stack";
import { HEIGHT_AFT, HEIGHT_FORE, NO_BOX, TEU } from "../model/summary";
import { boxes, lashing } from "../model/voyage";
import { Floats, floats } from "../support/arrays";

const G = 9.81;
/** Between the centres of two corner castings. */
const CORNER_SPAN = 2.259;
/** Where a container's weight acts, as a share of its height. */
const CENTRE = 0.45;
/** kN/m. Doors may face either way, so both are tried. */
const DOOR_STIFFNESS = 3760.0;
const WALL_STIFFNESS = 15060.0;
const ROD_EA = 68700.0;
const LEAST_GM = 0.15;
const ROLL_PERIOD_FACTOR = 0.77;
const MOST_TIERS = 128;

/** How the ship rolls on one leg. */
export class Roll {
  /** The largest angular acceleration, and gravity's parts across and down the heeled ship. */
  swing: f64 = 0;
  across: f64 = 0;
  down: f64 = 0;
  draught: f64 = 0;

  set(gm: f64, draught: f64): void {
    const angle = (lashing.rollDegrees * Math.PI) / 180;
    const frequency = (2 * Math.PI * Math.sqrt(max(gm, LEAST_GM))) / (ROLL_PERIOD_FACTOR * lashing.breadth);
    this.swing = angle * frequency * frequency;
    this.across = G * Math.sin(angle);
    this.down = G * Math.cos(angle);
    this.draught = draught;
  }
}

/** One end of a pile, with its containers from the top down. */
export class Frame {
  private count: i32 = 0;
  private height: f64 = 0;
  private readonly tonnes: Floats = floats(MOST_TIERS);
  private readonly heights: Floats = floats(MOST_TIERS);
  private readonly lengths: Floats = floats(MOST_TIERS);
  // At the foot of each container, from all that stands there.
  private readonly racking: Floats = floats(MOST_TIERS);
  private readonly tipping: Floats = floats(MOST_TIERS);

  clear(): void {
    this.count = 0;
    this.height = 0;
  }

  /** Under those that it has. */
  add(tonnes: f64, height: f64, traits: i32): void {
    this.tonnes[this.count] = tonnes;
    this.heights[this.count] = height;
    this.lengths[this.count++] = (traits & LONG) === 0 ? 6.058 : (traits & FORTY_FIVE) === 0 ? 12.192 : 13.716;
    this.height += height;
  }

  /** The largest force over its limit. No wind blows below the shelter on each side. */
  strainEitherWay(stack: Stack, roll: Roll, onPort: f64, onStarboard: f64, bridgeTiers: i32): f64 {
    return max(
      this.strain(stack, roll, 1, onPort, bridgeTiers),
      this.strain(stack, roll, -1, onStarboard, bridgeTiers),
    );
  }

  /** Heeled to starboard (`lee` 1) or to port (-1). */
  private strain(stack: Stack, roll: Roll, lee: f64, shelter: f64, bridgeTiers: i32): f64 {
    if (this.count === 0) return 0;
    this.push(stack.vcgMm * 1e-3 + this.height, roll, shelter);
    const down = roll.down + roll.swing * stack.tcgMm * 1e-3 * lee;
    // The rods rise one tier from the bridge.
    const lashed = this.count - 1 - bridgeTiers;
    const rods = f64(min(lashing.rods, lashed + 1));
    if (rods <= 0) return this.strainWhenHeld(0, -1, down);

    const rise = this.heights[lashed];
    const rodLength = Math.sqrt(CORNER_SPAN * CORNER_SPAN + rise * rise);
    const footing = bridgeTiers > 0 ? lashing.bridgeStiffness : 1;
    const give = (rodLength * rodLength * rodLength) / (rods * footing * ROD_EA * CORNER_SPAN * CORNER_SPAN);
    let racking = 0.0;
    for (let i = lashed; i < this.count; i++) racking += this.racking[i];
    const atDoors = racking / (f64(bridgeTiers + 1) + DOOR_STIFFNESS * give);
    const atWalls = racking / (f64(bridgeTiers + 1) + WALL_STIFFNESS * give);
    const inRod = (atDoors * rodLength) / (CORNER_SPAN * rods * lashing.rod);
    return max(inRod, max(this.strainWhenHeld(atDoors, lashed, down), this.strainWhenHeld(atWalls, lashed, down)));
  }

  private push(top: f64, roll: Roll, shelter: f64): void {
    let above = 0.0;
    let tipping = 0.0;
    for (let i = 0; i < this.count; i++) {
      const height = this.heights[i];
      const base = top - height;
      const inertia = 0.5 * this.tonnes[i] * (roll.across + roll.swing * (base + CENTRE * height - roll.draught));
      const exposed = min(height, max(0.0, top - shelter));
      const wind = 0.5 * lashing.windKpa * this.lengths[i] * exposed;
      const racking = above + inertia * CENTRE + (wind === 0 ? 0 : wind * (1 - (0.5 * exposed) / height));
      tipping += racking * height;
      this.racking[i] = racking;
      this.tipping[i] = tipping;
      above += inertia + wind;
      top = base;
    }
  }

  /** With rods that pull by `held` at the top of container `lashed`. */
  private strainWhenHeld(held: f64, lashed: i32, down: f64): f64 {
    const rodsPressing = lashed < 0 ? 0 : held * this.heights[lashed] * (1 / CORNER_SPAN);
    let racking = 0.0;
    let lifting = 0.0;
    let post = 0.0;
    let pressing = 0.0;
    let corner = 0.0;
    let belowRods = 0.0;
    for (let i = 0; i < this.count; i++) {
      const relief = i >= lashed ? held : 0;
      if (i >= lashed) belowRods += this.heights[i];
      const tipping = (this.tipping[i] - relief * belowRods) * (1 / CORNER_SPAN);
      corner += 0.25 * this.tonnes[i];
      racking = max(racking, abs(this.racking[i] - relief));
      lifting = max(lifting, tipping - corner * (down - lashing.heave));
      post = max(post, pressing);
      pressing = tipping + corner * (down + lashing.heave) + (i >= lashed - 1 ? rodsPressing : 0);
    }
    const inCorners = max(post / lashing.post, pressing / lashing.base);
    return max(inCorners, max(racking / lashing.racking, lifting / lashing.lifting));
  }
}

const frame = new Frame();

/** Fills the frame with one half of a stack. Gives how many of that half's containers are 20 ft. */
function fillFrame(stack: Stack, leg: i32, side: i32, twentiesOnly: bool): i32 {
  const piles = stack.summary.piles;
  let twenties = 0;
  frame.clear();
  for (let at = stack.summary.pileAt(leg, side); piles[at] !== NO_BOX; at++) {
    const box = boxes.at(piles[at]);
    if ((box.traits & LONG) === 0) twenties++;
    else if (twentiesOnly) continue;
    frame.add(f64(box.kg) * 1e-3, f64(box.heightMm) * 1e-3, box.traits);
  }
  return twenties;
}

function shelterBy(windward: Stack | null, leg: i32, side: i32): f64 {
  if (windward === null || windward.summary.at(leg, TEU) === 0) return 0;
  return windward.topMm(leg, side === FORE ? HEIGHT_FORE : HEIGHT_AFT) * 1e-3;
}

/** The largest share of a limit that a stack uses on a leg. */
export function strainOf(stack: Stack, leg: i32, roll: Roll): f64 {
  if (stack.summary.at(leg, TEU) === 0) return 0;
  let strain = 0.0;
  for (let side = FORE; side <= AFT; side++) {
    const onPort = shelterBy(stack.toPort, leg, side);
    const onStarboard = shelterBy(stack.toStarboard, leg, side);
    const twenties = fillFrame(stack, leg, side, false);
    strain = max(strain, frame.strainEitherWay(stack, roll, onPort, onStarboard, lashing.bridgeTiers));
    if (twenties > 0) {
      // The inner ends of 20 ft containers have no bridge: their rods start on the hatch cover.
      fillFrame(stack, leg, side, true);
      strain = max(strain, frame.strainEitherWay(stack, roll, onPort, onStarboard, 0));
    } else if (side === FORE && hasEqualHalves(stack, leg, onPort, onStarboard)) break;
  }
  return strain;
}

/** Of a stack whose fore half holds only long containers. */
function hasEqualHalves(stack: Stack, leg: i32, onPort: f64, onStarboard: f64): bool {
  if (stack.summary.at(leg, HEIGHT_FORE) !== stack.summary.at(leg, HEIGHT_AFT)) return false;
  return onPort === shelterBy(stack.toPort, leg, AFT) && onStarboard === shelterBy(stack.toStarboard, leg, AFT);
}
