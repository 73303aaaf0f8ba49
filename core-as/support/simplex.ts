import { Floats, floats, Ints, ints } from "./arrays";

const TINY = 1e-7;
const MOST_PIVOTS = 500;

/**
 * A small linear programme, by the dual simplex method: the cheapest values, each from 0 to its bound and with a
 * positive cost, that make no row negative. A row is a constant plus a factor for each value.
 */
export class Simplex {
  private rows: i32 = 0;
  private columns: i32 = 0;
  /** Each basic variable as its constant plus factors of the others, which are at 0. */
  private readonly factors: Floats;
  private readonly constants: Floats;
  private readonly costs: Floats;
  // The variables of the rows and columns. Values come first, then the rows' own.
  private readonly basic: Ints;
  private readonly free: Ints;
  private readonly bounds: Floats;
  /** 1 where a variable stands for its distance from its bound. */
  private readonly flipped: Ints;

  constructor(
    mostRows: i32,
    private readonly mostColumns: i32,
  ) {
    this.factors = floats(mostRows * mostColumns);
    this.constants = floats(mostRows);
    this.costs = floats(mostColumns);
    this.basic = ints(mostRows);
    this.free = ints(mostColumns);
    this.bounds = floats(mostRows + mostColumns);
    this.flipped = ints(mostRows + mostColumns);
  }

  reset(rows: i32, columns: i32): void {
    this.rows = rows;
    this.columns = columns;
    this.factors.fill(0, 0, rows * this.mostColumns);
    this.flipped.fill(0);
    this.bounds.fill(Infinity);
    for (let column = 0; column < columns; column++) this.free[column] = column;
    for (let row = 0; row < rows; row++) this.basic[row] = columns + row;
  }

  setValue(column: i32, cost: f64, bound: f64): void {
    this.costs[column] = cost;
    this.bounds[column] = bound;
  }

  setConstant(row: i32, constant: f64): void {
    this.constants[row] = constant;
  }

  setFactor(row: i32, column: i32, factor: f64): void {
    this.factors[row * this.mostColumns + column] = factor;
  }

  solve(): void {
    for (let pivots = 0; pivots < MOST_PIVOTS; pivots++) {
      const row = this.furthestOut();
      if (row < 0) return;
      if (this.constants[row] > 0) this.flip(row);
      const column = this.cheapestMend(row);
      if (column < 0) return;
      this.pivot(row, column);
    }
  }

  valueOf(variable: i32): f64 {
    let value = 0.0;
    for (let row = 0; row < this.rows; row++) if (this.basic[row] === variable) value = this.constants[row];
    value = max(0.0, min(value, this.bounds[variable]));
    return this.flipped[variable] === 0 ? value : this.bounds[variable] - value;
  }

  private furthestOut(): i32 {
    let found = -1;
    let furthest = TINY;
    for (let row = 0; row < this.rows; row++) {
      const beyond = max(-this.constants[row], this.constants[row] - this.bounds[this.basic[row]]);
      if (beyond <= furthest) continue;
      furthest = beyond;
      found = row;
    }
    return found;
  }

  private flip(row: i32): void {
    const variable = this.basic[row];
    const at = row * this.mostColumns;
    this.flipped[variable] ^= 1;
    this.constants[row] = this.bounds[variable] - this.constants[row];
    for (let column = 0; column < this.columns; column++) this.factors[at + column] *= -1;
  }

  private cheapestMend(row: i32): i32 {
    let found = -1;
    let cheapest = Infinity;
    for (let column = 0; column < this.columns; column++) {
      const factor = this.factors[row * this.mostColumns + column];
      if (factor <= TINY || this.bounds[this.free[column]] === 0 || this.costs[column] >= cheapest * factor) continue;
      cheapest = this.costs[column] / factor;
      found = column;
    }
    return found;
  }

  private pivot(row: i32, column: i32): void {
    const factors = this.factors;
    const pivotAt = row * this.mostColumns;
    const scale = -1 / factors[pivotAt + column];
    factors[pivotAt + column] = -1;
    for (let i = 0; i < this.columns; i++) factors[pivotAt + i] *= scale;
    this.constants[row] *= scale;
    for (let other = 0; other < this.rows; other++) {
      if (other !== row) this.constants[other] += this.substitute(factors, other * this.mostColumns, row, column);
    }
    this.substitute(this.costs, 0, row, column);
    const leaving = this.basic[row];
    this.basic[row] = this.free[column];
    this.free[column] = leaving;
  }

  /** Puts the pivot row in place of one column of another row. Gives what that adds to its constant. */
  private substitute(into: Floats, at: i32, row: i32, column: i32): f64 {
    const factor = into[at + column];
    if (factor === 0) return 0;
    into[at + column] = 0;
    for (let i = 0; i < this.columns; i++) into[at + i] += factor * this.factors[row * this.mostColumns + i];
    return factor * this.constants[row];
  }
}
