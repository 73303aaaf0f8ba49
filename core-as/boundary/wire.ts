// The fields of a record as numbers. The other side is src/planning/boundary/wire.ts.
import { Floats, floats, Ints, ints } from "../support/arrays";
import { read, write } from "../support/host";

export function readInt(): i32 {
  return i32(read());
}

export function readReal(): f64 {
  return read();
}

export function readFlag(): bool {
  return read() !== 0;
}

export function readText(): string {
  let text = "";
  for (let left = readInt(); left > 0; left--) text += String.fromCharCode(readInt());
  return text;
}

export function readInts(): Ints {
  const values = ints(readInt());
  for (let i = 0; i < values.length; i++) values[i] = readInt();
  return values;
}

export function readReals(): Floats {
  const values = floats(readInt());
  for (let i = 0; i < values.length; i++) values[i] = read();
  return values;
}

export function writeInt(value: i32): void {
  write(value);
}

export function writeReal(value: f64): void {
  write(value);
}

export function writeFlag(value: bool): void {
  write(value ? 1 : 0);
}

export function writeText(text: string): void {
  write(text.length);
  for (let i = 0; i < text.length; i++) write(text.charCodeAt(i));
}

export function writeReals(values: Floats): void {
  write(values.length);
  for (let i = 0; i < values.length; i++) write(values[i]);
}
