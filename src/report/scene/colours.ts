// The ways to colour cargo. Every colour has a letter, and is light enough to carry it in black.
import type { Container } from "../../model/voyage/container.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";

export interface Key {
  label: string;
  letter: string;
  fill: string;
}

export interface Colouring {
  keys: Key[];
  keyOf(container: Container): Key;
  /** Where one colour stands for several containers, the first of these among them, and else the commonest. */
  worstFirst?: Key[];
}

export const SCHEMES = { discharge: "Discharge port", load: "Load port", weight: "Weight", type: "Type" } as const;
export type Scheme = keyof typeof SCHEMES;

const PORT_FILLS = [
  ...["#7db9ee", "#f6b45c", "#7fcf9a", "#f29c9c", "#bba5e8", "#f3e26b"],
  ...["#6fd3d3", "#f2a9d8", "#b9d266", "#cfae8c", "#a6b4c6", "#c9e6fb"],
];
const SIGNS = [..."ABCDEFGHJKLMNPQRSTUVWYZ123456789abdefghmnqrtIOX0ΓΔΘΛΞΠΣΦΨΩ"];
const UNKNOWN: Key = { label: "Not stated", letter: "?", fill: "#dde2e8" };

const GOLDEN_ANGLE = 137.5;
const portFill = (index: number): string => PORT_FILLS[index] ?? `hsl(${(index * GOLDEN_ANGLE) % 360} 55% 76%)`;

/** As planners do, takes a letter from the place's name: L for USLGB, K for TWKHH. */
function portKeys(ports: string[]): Map<string, Key> {
  const taken = new Set<string>();
  const keys = ports.map((port, index): [string, Key] => {
    const place = /^[A-Z]{4}[A-Z2-9]$/.test(port) ? port.slice(2) : port.toUpperCase();
    const own = /^\D+\d$/.test(place) ? [place.slice(-1)] : (place.match(/[A-Z0-9]/g) ?? []);
    const letter = [...own, ...SIGNS].find((sign) => !taken.has(sign)) ?? "*";
    taken.add(letter);
    return [port, { label: port, letter, fill: portFill(index) }];
  });
  return new Map(keys);
}

const WEIGHT_STEP_KG = 5000;
const WEIGHTS: Key[] = ["#f4f9e0", "#fdf0a8", "#fdd77e", "#fbb362", "#f48c58", "#e56a62"].map((fill, band, all) => ({
  label: band === all.length - 1 ? `${5 * band} t and over` : `${5 * band} to ${5 * band + 5} t`,
  letter: String(band + 1),
  fill,
}));

export const isHighCube = ({ heightMm }: Container): boolean => heightMm > 2800;

/** The first that fits applies. An old ISO code has a digit where a new one has a letter. */
const TYPES: (Key & { fits(container: Container): boolean })[] = [
  { label: "Empty", letter: "E", fill: "#e4e8ed", fits: ({ empty }) => empty === true },
  { label: "Reefer", letter: "R", fill: "#6fd3d3", fits: ({ type, reefer }) => reefer || /^..[RH34]/.test(type) },
  { label: "Tank", letter: "T", fill: "#f29c9c", fits: ({ type }) => /^..[TK7]/.test(type) },
  { label: "Flat or platform", letter: "F", fill: "#cfae8c", fits: ({ type }) => /^..[P6]/.test(type) },
  { label: "Open top", letter: "U", fill: "#f2a9d8", fits: ({ type }) => /^..[U5]/.test(type) },
  { label: "20 ft", letter: "2", fill: "#f3e26b", fits: ({ lengthFt }) => lengthFt === 20 },
  { label: "45 ft", letter: "L", fill: "#bba5e8", fits: ({ lengthFt }) => lengthFt === 45 },
  { label: "40 ft high cube", letter: "H", fill: "#7db9ee", fits: (box) => box.lengthFt === 40 && isHighCube(box) },
  { label: "40 ft", letter: "4", fill: "#7fcf9a", fits: ({ lengthFt }) => lengthFt === 40 },
];

export function colouringsOf(voyage: Voyage, containers: Container[]): Record<Scheme, Colouring> {
  const named = new Set(voyage.calls.map(({ port }) => port));
  for (const { to } of containers) if (to) named.add(to);
  for (const { from } of containers) if (from) named.add(from);
  const ports = portKeys([...named]);
  const keys = [...ports.values(), UNKNOWN];
  const band = (kilograms: number): number => Math.min(WEIGHTS.length - 1, Math.floor(kilograms / WEIGHT_STEP_KG));
  return {
    discharge: { keys, keyOf: ({ to }) => ports.get(to) ?? UNKNOWN },
    load: { keys, keyOf: ({ from }) => ports.get(from ?? "") ?? UNKNOWN },
    weight: { keys: WEIGHTS, keyOf: ({ weightKg }) => WEIGHTS[band(weightKg)] ?? UNKNOWN },
    type: { keys: [...TYPES, UNKNOWN], keyOf: (container) => TYPES.find(({ fits }) => fits(container)) ?? UNKNOWN },
  };
}

export function portKey({ discharge }: Record<Scheme, Colouring>, port: string): Key {
  return discharge.keys.find(({ label }) => label === port) ?? UNKNOWN;
}
