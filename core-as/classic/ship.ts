import { ARRIVAL } from "../model/box";
import { levelOfSeat, spanOfSeat } from "../model/seat";
import { NEVER } from "../model/stint";
import { blocks, stacks } from "../model/voyage";
import { List } from "../support/list";
import { Cover, Row } from "./row";

/** The rows of one bay, in the hold or on deck, from the centre out. */
export class Bay {
  readonly rows: List<Row> = new List<Row>();

  freeTeu(): i32 {
    let teu = 0;
    for (let i = 0; i < this.rows.length; i++) teu += this.rows.at(i).freeTeu();
    return teu;
  }
}

function isBefore(a: Row, b: Row): bool {
  const bayA = a.stack.block.bayIndex;
  const bayB = b.stack.block.bayIndex;
  return bayA !== bayB ? bayA < bayB : a.stack.row < b.stack.row;
}

/** The ship as the classic method sees it: as it stands at the current call, with no thought for later loadings. */
export class Ship {
  /** By stack. */
  readonly rows: List<Row> = new List<Row>();
  /** From midships towards both ends in turn, which spreads the weight along the ship. */
  readonly holds: List<Bay> = new List<Bay>();
  readonly decks: List<Bay> = new List<Bay>();
  private readonly covers: List<Cover> = new List<Cover>();
  private turns: i32 = 0;

  /** The plan must hold only the cargo that arrives aboard. */
  constructor() {
    for (let i = 0; i < blocks.length; i++) this.covers.push(new Cover(blocks.at(i)));
    for (let i = 0; i < stacks.length; i++) {
      const stack = stacks.at(i);
      const row = new Row(stack, this.covers.at(stack.block.index));
      this.rows.push(row);
      for (let j = 0; j < stack.stints.length && stack.stints.at(j).from === ARRIVAL; j++) {
        const stint = stack.stints.at(j);
        stint.moved = false;
        row.pile.put(stint, spanOfSeat(stint.seat), levelOfSeat(stint.seat));
      }
    }
    this.layOut(this.holds, false);
    this.layOut(this.decks, true);
  }

  isEmpty(): bool {
    for (let i = 0; i < this.rows.length; i++) if (this.rows.at(i).pile.count > 0) return false;
    return true;
  }

  berth(): void {
    for (let i = 0; i < this.covers.length; i++) this.covers.at(i).worked = false;
  }

  /** Brings up to date what each hold means for the deck above it, and the reverse. */
  readCovers(): void {
    for (let i = 0; i < this.covers.length; i++) {
      const cover = this.covers.at(i);
      const across = cover.block.across;
      cover.due = NEVER;
      cover.blockers = 0;
      for (let j = 0; j < across.length; j++) {
        const others = across.at(j).stacks;
        for (let k = 0; k < others.length; k++) {
          const pile = this.rows.at(others.at(k).index).pile;
          if (cover.block.onDeck) cover.due = min(cover.due, pile.due());
          else if (!cover.worked) cover.blockers += pile.count;
        }
      }
    }
  }

  private layOut(into: List<Bay>, onDeck: bool): void {
    const rows = new List<Row>();
    for (let i = 0; i < this.rows.length; i++) if (stacks.at(i).block.onDeck === onDeck) rows.push(this.rows.at(i));
    rows.sort(isBefore);
    const bays = new List<Bay>();
    for (let i = 0; i < rows.length; i++) {
      if (i === 0 || rows.at(i).stack.block.bayIndex !== rows.at(i - 1).stack.block.bayIndex) bays.push(new Bay());
      bays.at(bays.length - 1).rows.push(rows.at(i));
    }
    const midships = (bays.length - 1) >> 1;
    for (let i = 0; i < bays.length; i++) {
      const bay = bays.at(i % 2 === 0 ? midships - (i >> 1) : midships + (i >> 1) + 1);
      for (let j = 0; j < bay.rows.length; j++) bay.rows.at(j).turn = this.turns++;
      into.push(bay);
    }
  }
}
