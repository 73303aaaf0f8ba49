import { calls } from "../model/voyage";
import { Pile } from "../rules/pile";
import { PILE, Term } from "./term";

/** A stack that is not empty. An empty one takes cargo of any length, for any port. */
export class StacksInUse extends Term {
  constructor() {
    super("stacksInUse", PILE);
  }

  ofPile(_pile: Pile, leg: i32): f64 {
    return calls.at(leg).openness;
  }
}
