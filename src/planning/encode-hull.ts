// The hull, its tanks and its lashings as records for the core.
import { waterIn } from "../model/plan/ballast.ts";
import { DEFAULT_LASHING, FULL_TANK, type Lashing, type Vessel } from "../model/ship/vessel.ts";
import type { Voyage } from "../model/voyage/voyage.ts";
import { encode, type Input } from "./boundary/wire.ts";
import { leastGmByRow } from "./least-gm.ts";

/** A limit binds only where the profile places every stack on its axis: the checker cannot judge it otherwise. */
function places({ stacks }: Vessel, axis: "lcg" | "tcg" | "vcg"): boolean {
  return stacks.every((stack) => stack[axis] !== undefined);
}

function hullOf({ vessel, rules = {} }: Voyage): Input<"Hull"> {
  const { maxTcg, maxGm, perpendiculars, propeller } = vessel.hydrostatics ?? {};
  const [minCargoLcg = -Infinity, maxCargoLcg = Infinity] = (places(vessel, "lcg") && rules.cargoLcg) || [];
  const { diameter = 0, shaftHeight = -Infinity, immersion = 1 } = propeller ?? {};
  return {
    maxCargoTcg: (places(vessel, "tcg") ? rules.maxCargoTcg : undefined) ?? Infinity,
    minCargoLcg,
    maxCargoLcg,
    maxTcg: (places(vessel, "tcg") ? maxTcg : undefined) ?? Infinity,
    maxGm: (places(vessel, "vcg") ? maxGm : undefined) ?? Infinity,
    knowsGm: places(vessel, "vcg"),
    knowsDraught: perpendiculars !== undefined,
    aftPerpendicular: perpendiculars?.aft ?? 0,
    forePerpendicular: perpendiculars?.fore ?? 0,
    propellerLcg: propeller?.lcg ?? 0,
    propellerDraught: shaftHeight + (immersion - 0.5) * diameter,
  };
}

function sectionsOf(vessel: Vessel): Input<"Section">[] {
  return (vessel.hydrostatics?.sections ?? []).map((section) => ({
    ...section,
    minShear: section.minShear ?? -Infinity,
    maxShear: section.maxShear ?? Infinity,
    maxBending: section.maxBending ?? Infinity,
    maxTorsion: (places(vessel, "tcg") ? section.maxTorsion : undefined) ?? Infinity,
  }));
}

function rowsOf(vessel: Vessel): Input<"HydrostaticRow">[] {
  const { table = [], minGm = -Infinity } = vessel.hydrostatics ?? {};
  const forCriteria = leastGmByRow(vessel);
  return table.map(({ draught = 0, lcb = 0, lcf = 0, mct = 0, ...row }, index) => ({
    ...row,
    ...{ draught, lcb, lcf, mct },
    minGm: places(vessel, "vcg") ? Math.max(minGm, forCriteria[index] ?? -Infinity) : -Infinity,
  }));
}

function tanksOf({ vessel, ballast = {} }: Voyage): Input<"Tank">[] {
  const { tanks = [], sections = [] } = vessel.hydrostatics ?? {};
  return tanks.map((tank) => ({
    ...tank,
    fullTonnes: FULL_TANK * tank.maxTonnes,
    tonnesOnArrival: waterIn(ballast, tank),
    freeSurface: tank.freeSurface ?? 0,
    shares: sections.map((_, index) =>
      tank.shares.reduce((sum, { section, share }) => (section === index ? sum + share : sum), 0),
    ),
  }));
}

function lashingOf(lashing: Lashing): Input<"Lashing"> {
  return { gm: 0, draught: 0, ...DEFAULT_LASHING, ...lashing, ...DEFAULT_LASHING.limits, ...lashing.limits };
}

export function encodeHull(voyage: Voyage): Float64Array[] {
  const { vessel } = voyage;
  const isLashed = vessel.lashing && places(vessel, "vcg") && places(vessel, "tcg");
  return [
    encode("Hull", [hullOf(voyage)]),
    encode("Section", sectionsOf(vessel)),
    encode("HydrostaticRow", rowsOf(vessel)),
    encode("Tank", tanksOf(voyage)),
    encode("Lashing", isLashed && vessel.lashing ? [lashingOf(vessel.lashing)] : []),
  ];
}
