import { below } from "./random";

/** A list that keeps its room when cleared, so that the search allocates nothing once it is warm. */
export class List<T> {
  length: i32 = 0;
  private room: i32 = 4;
  private items: StaticArray<T> = new StaticArray<T>(4);

  at(index: i32): T {
    return this.items[index];
  }

  set(index: i32, item: T): void {
    this.items[index] = item;
  }

  push(item: T): void {
    if (this.length === this.room) this.grow();
    this.items[this.length++] = item;
  }

  /** Pushes an item, and gives it back. */
  add(item: T): T {
    this.push(item);
    return item;
  }

  pop(): T {
    return this.items[--this.length];
  }

  clear(): void {
    this.length = 0;
  }

  any(): T {
    return this.items[below(this.length)];
  }

  has(item: T): bool {
    for (let i = 0; i < this.length; i++) if (this.items[i] === item) return true;
    return false;
  }

  /** The item must be in the list. */
  indexOf(item: T): i32 {
    const items = this.items;
    let index = this.length - 1;
    while (items[index] !== item) index--;
    return index;
  }

  insertAt(index: i32, item: T): void {
    this.push(item);
    for (let i = this.length - 1; i > index; i--) this.items[i] = this.items[i - 1];
    this.items[index] = item;
  }

  /** Keeps the order of the rest. */
  removeAt(index: i32): T {
    const items = this.items;
    const item = items[index];
    const last = --this.length;
    for (let i = index; i < last; i++) items[i] = items[i + 1];
    return item;
  }

  copyFrom(other: List<T>): void {
    this.clear();
    for (let i = 0; i < other.length; i++) this.push(other.at(i));
  }

  /** A Shell sort: in place, and quick on the nearly sorted lists that the core has. */
  sort(before: (a: T, b: T) => bool): void {
    const items = this.items;
    let gap = 1;
    while (gap * 3 < this.length) gap = gap * 3 + 1;
    for (; gap > 0; gap = i32(gap / 3)) {
      for (let i = gap; i < this.length; i++) {
        const item = items[i];
        let j = i;
        for (; j >= gap && before(item, items[j - gap]); j -= gap) items[j] = items[j - gap];
        items[j] = item;
      }
    }
  }

  private grow(): void {
    const items = new StaticArray<T>(this.room * 2);
    for (let i = 0; i < this.room; i++) items[i] = this.items[i];
    this.items = items;
    this.room *= 2;
  }
}
