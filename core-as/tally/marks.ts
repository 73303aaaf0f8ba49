import { calls } from "../model/voyage";
import { Ints, ints } from "../support/arrays";

/** Blocks or stacks, by index, each marked at a call. A pair is listed once, however often it is marked. */
export class Marks {
  length: i32 = 0;
  private readonly indices: Ints;
  private readonly calls: Ints;
  private readonly marked: Ints;
  private readonly width: i32 = calls.length;

  constructor(count: i32) {
    this.indices = ints(count * calls.length);
    this.calls = ints(count * calls.length);
    this.marked = ints(count * calls.length);
  }

  index(at: i32): i32 {
    return this.indices[at];
  }

  call(at: i32): i32 {
    return this.calls[at];
  }

  add(index: i32, call: i32): void {
    const place = index * this.width + call;
    if (this.marked[place] !== 0) return;
    this.marked[place] = 1;
    this.indices[this.length] = index;
    this.calls[this.length++] = call;
  }

  clear(): void {
    for (let at = 0; at < this.length; at++) this.marked[this.indices[at] * this.width + this.calls[at]] = 0;
    this.length = 0;
  }
}
