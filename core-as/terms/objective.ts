// The objective: every cost term, in one list. Each phase of the search, the audit and the choice of the best plan
// price a plan through it.

import { Block, Stack } from "../model/stack";
import { Stint } from "../model/stint";
import { weights } from "../model/voyage";
import { Pile } from "../rules/pile";
import { List } from "../support/list";
import { Tally } from "../tally/tally";
import { Ballast } from "./ballast";
import { berthTime } from "./berth-time";
import { BlocksWorked } from "./blocks-worked";
import { Changes } from "./changes";
import { DeckWeight } from "./deck-weight";
import { FarOnDeck } from "./far-on-deck";
import { HeavyOnLight } from "./heavy-on-light";
import { Heel } from "./heel";
import { HighDecks } from "./high-decks";
import { LaterBalance } from "./later-balance";
import { LongCells } from "./long-cells";
import { Lopsided } from "./lopsided";
import { LostRoom } from "./lost-room";
import { LowGm } from "./low-gm";
import { Overstows } from "./overstows";
import { Parcels } from "./parcels";
import { Plugs } from "./plugs";
import { restows } from "./restows";
import { Sealed } from "./sealed";
import { ShortRoom } from "./short-room";
import { SlackTanks } from "./slack-tanks";
import { StacksInUse } from "./stacks-in-use";
import { Steps } from "./steps";
import { Strays } from "./strays";
import { BLOCK, CALL, LEG, LOADING, PILE, SKYLINE, Term } from "./term";
import { Torsion } from "./torsion";
import { Towers } from "./towers";
import { Trim } from "./trim";
import { UnlikeSides } from "./unlike-sides";

const TERMS: Term[] = [
  restows,
  berthTime,
  new Changes(),
  new BlocksWorked(),
  new Parcels(),
  new Strays(),
  new Sealed(),
  new DeckWeight(),
  new HighDecks(),
  new HeavyOnLight(),
  new Towers(),
  new Steps(),
  new Lopsided(),
  new UnlikeSides(),
  new Torsion(),
  new LostRoom(),
  new Plugs(),
  new LongCells(),
  new StacksInUse(),
  new FarOnDeck(),
  new ShortRoom(),
  new Overstows(),
  new LaterBalance(),
  new Ballast(),
  new SlackTanks(),
  new Trim(),
  new Heel(),
  new LowGm(),
];

function weigh(term: Term, amount: f64): f64 {
  term.total += amount;
  return term.weight * amount;
}

class Objective {
  /** Those that the voyage gives a weight. */
  readonly terms: List<Term> = new List<Term>();
  private readonly byLoading: List<Term> = new List<Term>();
  private readonly byPile: List<Term> = new List<Term>();
  private readonly bySkyline: List<Term> = new List<Term>();
  private readonly byBlock: List<Term> = new List<Term>();
  private readonly byCall: List<Term> = new List<Term>();
  private readonly byLeg: List<Term> = new List<Term>();

  /** Once the voyage has been read. */
  prepare(): void {
    if (weights.length !== TERMS.length) throw new Error("the core and the model list different cost terms");
    for (let i = 0; i < TERMS.length; i++) {
      const term = TERMS[i];
      term.weight = this.weightOf(term.name);
      if (term.weight === 0) continue;
      this.terms.push(term);
      if ((term.scopes & LOADING) !== 0) this.byLoading.push(term);
      if ((term.scopes & PILE) !== 0) this.byPile.push(term);
      if ((term.scopes & SKYLINE) !== 0) this.bySkyline.push(term);
      if ((term.scopes & BLOCK) !== 0) this.byBlock.push(term);
      if ((term.scopes & CALL) !== 0) this.byCall.push(term);
      if ((term.scopes & LEG) !== 0) this.byLeg.push(term);
    }
  }

  weightOf(name: string): f64 {
    for (let i = 0; i < weights.length; i++) if (weights.at(i).term === name) return weights.at(i).weight;
    throw new Error(`the model has no cost term ${name}`);
  }

  ofLoading(placed: List<Stint>, pile: Pile, call: i32): f64 {
    const terms = this.byLoading;
    let cost = 0.0;
    for (let i = 0; i < terms.length; i++) cost += weigh(terms.at(i), terms.at(i).ofLoading(placed, pile, call));
    return cost;
  }

  ofPile(pile: Pile, leg: i32): f64 {
    const terms = this.byPile;
    let cost = 0.0;
    for (let i = 0; i < terms.length; i++) cost += weigh(terms.at(i), terms.at(i).ofPile(pile, leg));
    return cost;
  }

  ofSkyline(stack: Stack, leg: i32): f64 {
    const terms = this.bySkyline;
    let cost = 0.0;
    for (let i = 0; i < terms.length; i++) cost += weigh(terms.at(i), terms.at(i).ofSkyline(stack, leg));
    return cost;
  }

  ofBlock(tally: Tally, block: Block, call: i32): f64 {
    const terms = this.byBlock;
    let cost = 0.0;
    for (let i = 0; i < terms.length; i++) cost += weigh(terms.at(i), terms.at(i).ofBlock(tally, block, call));
    return cost;
  }

  ofCall(tally: Tally, call: i32): f64 {
    const terms = this.byCall;
    let cost = 0.0;
    for (let i = 0; i < terms.length; i++) cost += weigh(terms.at(i), terms.at(i).ofCall(tally, call));
    return cost;
  }

  ofLeg(tally: Tally, leg: i32): f64 {
    const terms = this.byLeg;
    let cost = 0.0;
    for (let i = 0; i < terms.length; i++) cost += weigh(terms.at(i), terms.at(i).ofLeg(tally, leg));
    return cost;
  }

  estimate(sample: Stint, kg: f64, block: Block): f64 {
    const terms = this.terms;
    let cost = 0.0;
    for (let i = 0; i < terms.length; i++) cost += terms.at(i).weight * terms.at(i).estimate(sample, kg, block);
    return cost;
  }
}

export const objective = new Objective();
