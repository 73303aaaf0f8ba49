/** What a planner sees at a glance in a stow. A block is the stacks of one bay on, or under, the same hatch covers. */

interface ShapeFigure {
  label: string;
  meaning: string;
  unit: "" | "%" | "t·m";
  better: "higher" | "lower";
  /** The range of nine real bay plans; for `sealed`, of the two whose hatch covers are known. */
  real?: [number, number];
}

const FIGURES = {
  parcelSize: {
    label: "Parcel size",
    meaning: "containers for one port in one block, on average",
    unit: "",
    better: "higher",
    real: [10, 33],
  },
  strays: {
    label: "Strays",
    meaning: "of containers are not for their block's main port",
    unit: "%",
    better: "lower",
    real: [1.8, 17],
  },
  heavyOnLight: {
    label: "Heavy on light",
    meaning: "of containers stacked on deck are over 5 t heavier than the one below, per 40 ft",
    unit: "%",
    better: "lower",
    real: [0.4, 4.5],
  },
  towers: {
    label: "Lone towers",
    meaning: "of piles stand over 4 m above both neighbours",
    unit: "%",
    better: "lower",
    real: [0, 2.4],
  },
  sealed: {
    label: "Sealed holds",
    meaning: "of hold slots are empty under a loaded cover",
    unit: "%",
    better: "lower",
    real: [0.7, 6.3],
  },
  torsion: {
    label: "Torsion",
    meaning: "is the cargo's largest twisting moment along the hull",
    unit: "t·m",
    better: "lower",
  },
} satisfies Record<string, ShapeFigure>;

export type Shape = Record<keyof typeof FIGURES, number>;

export const SHAPE_FIGURES: Record<keyof Shape, ShapeFigure> = FIGURES;
export const SHAPE_NAMES = Object.keys(FIGURES) as (keyof Shape)[];

/** Such as "1.8%" or "2,202 t·m". */
export function shapeValue(name: keyof Shape, value: number): string {
  const { unit } = SHAPE_FIGURES[name];
  return unit === "t·m" ? `${value.toLocaleString("en")} ${unit}` : value.toFixed(1) + unit;
}
