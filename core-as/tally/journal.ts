import { Floats, floats, Ints, ints } from "../support/arrays";

/** Changes an array of sums in a way that can be taken back. */
export class Journal {
  private length: i32 = 0;
  private room: i32 = 256;
  private places: Ints = ints(256);
  private values: Floats = floats(256);

  constructor(private readonly sums: Floats) {}

  /** Gives the sum as it was. */
  set(place: i32, value: f64): f64 {
    if (this.length === this.room) this.grow();
    const before = this.sums[place];
    this.places[this.length] = place;
    this.values[this.length++] = before;
    this.sums[place] = value;
    return before;
  }

  /** Gives the sum as it was. */
  add(place: i32, amount: f64): f64 {
    return this.set(place, this.sums[place] + amount);
  }

  keep(): void {
    this.length = 0;
  }

  undo(): void {
    for (let i = this.length - 1; i >= 0; i--) this.sums[this.places[i]] = this.values[i];
    this.length = 0;
  }

  private grow(): void {
    const places = ints(this.room * 2);
    const values = floats(this.room * 2);
    for (let i = 0; i < this.room; i++) {
      places[i] = this.places[i];
      values[i] = this.values[i];
    }
    this.places = places;
    this.values = values;
    this.room *= 2;
  }
}
