import type { Container } from "../../model/voyage/container.ts";

/** The sums over some cargo. */
export interface Load {
  containers: number;
  teu: number;
  twenties: number;
  reefers: number;
  kg: number;
  lostTeu: number;
}

export const NO_LOAD: Load = { containers: 0, teu: 0, twenties: 0, reefers: 0, kg: 0, lostTeu: 0 };

/** With no cells chosen yet, each direction that it reaches in is taken to cost one neighbour. */
export function loadOf({ lengthFt, reefer, weightKg, overCm = {} }: Container): Load {
  const teu = lengthFt === 20 ? 1 : 2;
  const reaching = (...centimetres: (number | undefined)[]): number => centimetres.filter(Boolean).length;
  return {
    containers: 1,
    teu,
    twenties: lengthFt === 20 ? 1 : 0,
    reefers: reefer ? 1 : 0,
    kg: weightKg,
    lostTeu: teu * reaching(overCm.top, overCm.left, overCm.right) + reaching(overCm.front, overCm.back),
  };
}

export function plus(a: Load, b: Load): Load {
  return {
    containers: a.containers + b.containers,
    teu: a.teu + b.teu,
    twenties: a.twenties + b.twenties,
    reefers: a.reefers + b.reefers,
    kg: a.kg + b.kg,
    lostTeu: a.lostTeu + b.lostTeu,
  };
}

export function totalOf(loads: Load[]): Load {
  return loads.reduce(plus, NO_LOAD);
}
