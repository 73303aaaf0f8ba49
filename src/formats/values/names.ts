import { InputError } from "../../model/errors.ts";
import { LIMITS } from "../../model/limits.ts";
import { printable, quoted } from "../warnings.ts";

/** The discharge port of cargo whose bay plan gives none. It stays aboard. */
export const UNKNOWN_PORT = "UNKNOWN";

const PLACEHOLDER = /^(TB[ANCD]|N\/?A|NIL|NONE|UNKNOWN|DUMMY|[-?.*]+|0+|X+)$/i;

/** Free text, which is shortened rather than refused. */
export function readWords(text: string): string | undefined {
  return printable(text).replace(/\s+/g, " ").trim().slice(0, LIMITS.nameLength).trim() || undefined;
}

/** A booking number or other reference, without spaces. */
export function readReference(text: string): string | undefined {
  const reference = printable(text).replace(/\s/g, "");
  // Room is left for what is appended to it, such as "/12".
  if (reference.length > LIMITS.nameLength - 20)
    throw new InputError(`${quoted(text)} is too long for a name or number`);
  return reference || undefined;
}

/** A port, line or call sign. */
export function readCode(text: string): string | undefined {
  return readWords(text.toUpperCase())?.replace(/^([A-Z]{2})[ -]?([A-Z2-9]{3})\.?$/, "$1$2");
}

/** What senders write where they know no port, or none has been chosen from the optional ones. */
const NO_PORT =
  /^([^\p{L}\d]+|0+|9{3,}|X{2,}|Z{2,}|(XX|ZZ)OPT|OPT(ION(AL)?)?|TB[ANCD]|N\/?A|NIL|NULL|NONE|UNSET|UNKNO?W?N?|DUMMY)$/u;

/** The code in "GBFXT - Felixstowe" or "Felixstowe (GBFXT)". Its place starts as the name does, unlike "Ningbo (China)". */
function codeBesideName(text: string): string | undefined {
  const parts = /^(.+?)(?: - | ?\()([^()]+)\)?$/.exec(text)?.slice(1) ?? [];
  const codes = parts.filter((part, at) => /^[A-Z]{2}[A-Z2-9]{3}$/.test(part) && part[2] === parts[1 - at]?.[0]);
  return codes.length === 1 ? codes[0] : undefined;
}

/** A port that a ship can call at. */
export function readPort(text: string): string | undefined {
  const written = readCode(text);
  const code = written && (codeBesideName(written) ?? written);
  return code && !NO_PORT.test(code) ? code : undefined;
}

export function isContainerNumber(id: string): boolean {
  return /^[A-Z]{3}[UJZ]\d{7}$/.test(id);
}

/** Undefined for a blank, or a word that stands for one. */
export function readContainerId(text: string): string | undefined {
  const id = readReference(text);
  if (!id || PLACEHOLDER.test(id)) return undefined;
  const number = id.toUpperCase().replace(/[-./]/g, "");
  return /^[A-Z]{4}\d{7}$/.test(number) && (isContainerNumber(number) || !/[-./]/.test(id)) ? number : id;
}

/** The ISO 6346 check digit of a number's first ten characters. */
export function checkDigit(id: string): number {
  // Letters count from A = 10, skipping the multiples of 11.
  const values = "0123456789A BCDEFGHIJK LMNOPQRSTU VWXYZ";
  return ([...id.slice(0, 10)].reduce((sum, char, at) => sum + values.indexOf(char) * 2 ** at, 0) % 11) % 10;
}
