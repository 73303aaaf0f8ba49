/** What EDIFACT and X12 have in common: segments of elements of components. */
import { InputError } from "../model/errors.ts";
import { LIMITS } from "../model/limits.ts";
import { located } from "./located.ts";
import { grouped, quoted } from "./warnings.ts";

export interface Separators {
  segment: string;
  element: string;
  component?: string;
  /** Makes the next character literal. */
  release?: string;
}

const LONGEST_SEGMENT = 10_000;

/** The first `mark` from `start` that is not released, or the end of the text. */
function endOf(text: string, start: number, mark: string | undefined, release?: string): number {
  for (let at = mark ? text.indexOf(mark, start) : -1; mark && at >= 0; at = text.indexOf(mark, at + 1)) {
    let releases = 0;
    while (at - releases > start && text[at - releases - 1] === release) releases++;
    if (releases % 2 === 0) return at;
  }
  return text.length;
}

function split(text: string, mark: string | undefined, release?: string): string[] {
  const parts: string[] = [];
  for (let start = 0; start <= text.length; ) {
    const end = endOf(text, start, mark, release);
    parts.push(text.slice(start, end));
    start = end + 1;
  }
  return parts;
}

function unreleased(text: string, release?: string): string {
  if (!release || !text.includes(release)) return text;
  let plain = "";
  for (let at = 0; at < text.length; at++) plain += text.charAt(text[at] === release ? ++at : at);
  return plain;
}

/** Keeps only its text, and splits that when asked: a large file's elements would not all fit in memory. */
export class Segment {
  readonly tag: string;

  constructor(
    readonly text: string,
    readonly number: number,
    readonly separators: Separators,
  ) {
    const isPlain = text.indexOf(separators.element) === 3 && /^[A-Z]{3}/.test(text);
    this.tag = isPlain ? text.slice(0, 3) : this.code(0);
  }

  components(element: number): string[] {
    const { text, separators } = this;
    const { release } = separators;
    let start = 0;
    for (let skipped = 0; skipped < element; skipped++) start = endOf(text, start, separators.element, release) + 1;
    const whole = text.slice(start, endOf(text, start, separators.element, release));
    return split(whole, separators.component, release).map((part) => unreleased(part, release).trim());
  }

  /** The components of each element after the tag. */
  elements(): string[][] {
    const { element, release } = this.separators;
    return split(this.text, element, release)
      .slice(1)
      .map((whole) => split(whole, this.separators.component, release).map((part) => unreleased(part, release).trim()));
  }

  /** Counted from 1, as the manuals do. Empty where the segment stops short. */
  value(element: number, component = 1): string {
    return this.components(element)[component - 1] ?? "";
  }

  code(element: number, component = 1): string {
    return this.value(element, component).toUpperCase();
  }

  get place(): string {
    return `segment ${this.number} ${quoted(this.text)}`;
  }

  refuse(reason: string): never {
    throw new InputError(reason, { place: this.place });
  }

  /** Runs a reader of values, so that what it refuses names this segment. */
  read<T>(reader: (segment: Segment) => T): T {
    return located(
      () => ({ place: this.place }),
      () => reader(this),
    );
  }
}

export function checkCount(count: number, what: "segments" | "containers" | "messages"): void {
  if (count > LIMITS[what]) throw new InputError(`it holds more than the limit of ${grouped(LIMITS[what])} ${what}`);
}

/** The segments up to the last terminator, and whatever text follows that. */
export function splitSegments(text: string, separators: Separators): { segments: Segment[]; rest?: Segment } {
  const segments: Segment[] = [];
  let [containers, messages] = [0, 0];
  for (let start = 0; start < text.length; ) {
    const end = endOf(text, start, separators.segment, separators.release);
    const body = text.slice(start, end).trim();
    start = end + 1;
    if (!body) continue;
    const segment = new Segment(body.slice(0, LONGEST_SEGMENT), segments.length + 1, separators);
    if (body.length > LONGEST_SEGMENT) segment.refuse(`expected the terminator ${quoted(separators.segment)}`);
    if (end === text.length) return { segments, rest: segment };
    segments.push(segment);
    if (segment.tag === "EQD") checkCount(++containers, "containers");
    if (segment.tag === "UNH" || segment.tag === "ST") checkCount(++messages, "messages");
    checkCount(segments.length, "segments");
  }
  return { segments };
}

/** The first segment with this tag and one of these qualifiers, the earlier qualifier being preferred. */
export function find(segments: Segment[], tag: string, ...qualifiers: string[]): Segment | undefined {
  const tagged = segments.filter((segment) => segment.tag === tag);
  if (qualifiers.length === 0) return tagged[0];
  for (const qualifier of qualifiers) {
    const found = tagged.find((segment) => segment.code(1) === qualifier);
    if (found) return found;
  }
  return undefined;
}

/** What comes before the first opening segment, and a group for each of those. */
export function groupsOf(
  segments: Segment[],
  opens: (segment: Segment) => boolean,
): { lead: Segment[]; groups: [Segment, ...Segment[]][] } {
  const lead: Segment[] = [];
  const groups: [Segment, ...Segment[]][] = [];
  for (const segment of segments) {
    if (opens(segment)) groups.push([segment]);
    else (groups.at(-1) ?? lead).push(segment);
    if (groups.length > LIMITS.containers) {
      segment.refuse(`there are more than the limit of ${grouped(LIMITS.containers)} containers or groups`);
    }
  }
  return { lead, groups };
}
