// The signs on a cell. Each has its own shape, so that a grey print loses nothing.

import type { OverDimensions } from "../../../model/cargo/cargo.ts";
import { isForecast } from "../../../model/plan/forecast.ts";
import type { Container } from "../../../model/voyage/container.ts";
import { isHighCube } from "../../scene/colours.ts";
import type { Stow } from "../../scene/stow.ts";

/** A cell on paper, and the circle that holds its letter. */
export interface Box {
  x: number;
  y: number;
  w: number;
  h: number;
  cx: number;
  cy: number;
  r: number;
}

export interface Mark {
  name: string;
  label: string;
  on(container: Container, stow: Stow): boolean;
  path(box: Box, container: Pick<Container, "overCm">): string;
}

export const frame = ({ x, y, w, h }: Box): string => `M${x} ${y}h${w}v${h}h${-w}z`;
export const cross = ({ x, y, w, h }: Box): string => `M${x} ${y}l${w} ${h}m0 ${-h}l${-w} ${h}`;
export const stripes = ({ x, y, w, h }: Box): string =>
  `M${x} ${y + h / 2}l${w / 2} ${-h / 2}M${x} ${y + h}l${w} ${-h}M${x + w / 2} ${y + h}l${w / 2} ${-h / 2}`;
export const dash = ({ x, y, w, h }: Box): string => `M${x + w / 4} ${y + h / 2}h${w / 2}`;
export const plug = ({ x, y, h }: Box): string => `M${x + 3} ${y + h - 8}h5v5h-5z`;

/** Leaves only a rim of the cell's colour. */
export function hollow({ x, y, w, h }: Pick<Box, "x" | "y" | "w" | "h">): string {
  const rim = Math.min(3, Math.min(w, h) / 6);
  return `M${x + rim} ${y + rim}h${w - 2 * rim}v${h - 2 * rim}h${2 * rim - w}z`;
}

const circle = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

/** Arrowheads point the way that the cargo overhangs. One that points down stands for over-length. */
function arrowheads({ x, y, w, h, r }: Box, { top, left, right, front, back }: OverDimensions): string {
  const size = r * 0.75;
  return [
    top ? `M${x + w / 2 - size} ${y}l${size} ${-size}l${size} ${size}z` : "",
    left ? `M${x} ${y + h / 2 - size}l${-size} ${size}l${size} ${size}z` : "",
    right ? `M${x + w} ${y + h / 2 - size}l${size} ${size}l${-size} ${size}z` : "",
    front || back ? `M${x + w / 2 - size} ${y + h}l${size} ${size}l${size} ${-size}z` : "",
  ].join("");
}

const isOutOfGauge = ({ overCm }: Container): boolean => !!overCm && Object.values(overCm).some(Boolean);

export const MARKS: Mark[] = [
  { name: "forecast", label: "Forecast", on: isForecast, path: hollow },
  {
    name: "reefer",
    label: "Reefer",
    on: ({ reefer }) => reefer === true,
    path: ({ x, y, h, r }) => `M${x} ${y}h${r * 0.42}v${h}h${-r * 0.42}z`,
  },
  {
    name: "high-cube",
    label: "High cube",
    on: isHighCube,
    path: ({ x, y, w, r }) => `M${x + w} ${y}v${r * 0.6}l${-r * 0.6} ${-r * 0.6}z`,
  },
  {
    name: "dangerous",
    label: "Dangerous",
    on: ({ dangerous }) => !!dangerous?.length,
    path: ({ cx, cy, r }) => `M${cx} ${cy - r - 1}l${r + 1} ${r + 1}l${-r - 1} ${r + 1}l${-r - 1} ${-r - 1}z`,
  },
  {
    name: "out-of-gauge",
    label: "Out of gauge",
    on: isOutOfGauge,
    path: (box, { overCm }) => arrowheads(box, overCm ?? {}),
  },
  {
    name: "restow",
    label: "Restow",
    on: ({ id }, { restowed }) => restowed.has(id),
    path: ({ cx, cy, r }) => circle(cx, cy, r - 0.5),
  },
  {
    name: "pin",
    label: "Pinned",
    on: ({ pin }) => pin !== undefined,
    path: ({ x, y, w, h, r }) => circle(x + w - r * 0.35, y + h - r * 0.35, r * 0.42),
  },
  { name: "changed", label: "Changed", on: ({ id }, { changed }) => changed.has(id), path: frame },
  { name: "fault", label: "Fault", on: ({ id }, { faulted }) => faulted.has(id), path: frame },
];
