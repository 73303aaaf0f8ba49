/** What a vessel's hydrostatics, tanks and lashing must say of one another. */
import type { Ballast, HydrostaticRow, Hydrostatics, Stack, Vessel } from "../../model/ship/vessel.ts";
import { nearest } from "../values/spelling.ts";
import { quoted } from "../warnings.ts";

export type Refuse = (place: string, reason: string) => never;

/** Shares are often rounded to two or three places. */
const SHARES_SLACK = 0.011;
const TONNES_SLACK = 1e-6;

function checkRows({ sections, table }: Hydrostatics, refuse: Refuse): void {
  table.forEach(({ displacement, draught, minLcg, maxLcg, buoyancy }, index) => {
    const place = `table[${index}]`;
    const before = table[index - 1];
    if (displacement <= (before?.displacement ?? -1)) refuse(place, "list the rows by rising displacement");
    if (draught && draught <= (before?.draught ?? 0)) refuse(place, "the draught must rise with the displacement");
    if (minLcg > maxLcg) refuse(place, "minLcg is above maxLcg");
    if (buoyancy.length !== sections.length) {
      refuse(`${place}.buoyancy`, `has ${buoyancy.length} values for ${sections.length} sections`);
    }
  });
}

function needInEveryRow(table: HydrostaticRow[], fields: (keyof HydrostaticRow)[], why: string, refuse: Refuse): void {
  table.forEach((row, index) => {
    const absent = fields.find((field) => row[field] === undefined);
    if (absent) refuse(`table[${index}]`, `${why}, every row needs ${absent}`);
  });
}

function checkDraughts({ perpendiculars, propeller, table }: Hydrostatics, refuse: Refuse): void {
  if (propeller && !perpendiculars) refuse("propeller", "its immersion needs perpendiculars and draughts");
  if (!perpendiculars) return;
  if (perpendiculars.aft >= perpendiculars.fore) refuse("perpendiculars", "fore must be above aft: LCG grows forward");
  needInEveryRow(table, ["draught", "lcb", "lcf", "mct"], "with perpendiculars", refuse);
}

function checkCrossCurves({ angles, table, perpendiculars }: Hydrostatics, refuse: Refuse): void {
  if (angles?.some((angle, index) => angle <= (angles[index - 1] ?? -1))) refuse("angles", "list them rising");
  if (angles) needInEveryRow(table, ["kn"], "with angles", refuse);
  table.forEach(({ kn, trimmed = [] }, index) => {
    const place = `table[${index}]`;
    if (kn && !angles) refuse(`${place}.kn`, 'KN needs the "angles" that it is given at');
    for (const levers of [kn, ...trimmed.map((other) => other.kn)]) {
      const count = levers?.length ?? 0;
      if (angles && count !== angles.length) refuse(place, `has ${count} values of kn for ${angles.length} angles`);
    }
    if (trimmed.length > 0 && !perpendiculars) refuse(`${place}.trimmed`, "a trim needs perpendiculars");
    if (new Set([0, ...trimmed.map(({ trim }) => trim)]).size <= trimmed.length) {
      refuse(`${place}.trimmed`, "give each trim once, and even keel in the row itself");
    }
  });
  for (const fields of [["floodingAngle"], ["windArea", "windHeight"]] as const) {
    const given = fields.find((field) => table.some((row) => row[field] !== undefined));
    if (given) needInEveryRow(table, [...fields], `as one has ${given}`, refuse);
  }
}

function checkTanks({ tanks = [], sections }: Hydrostatics, refuse: Refuse): void {
  tanks.forEach(({ name, shares, vcgEmpty, vcgFull }, index) => {
    const place = `tanks[${index}]`;
    if (tanks.findIndex((other) => other.name === name) < index) refuse(place, `two tanks are named ${quoted(name)}`);
    if (name in Object.prototype) refuse(place, `a tank cannot be named ${quoted(name)}`);
    if (vcgFull < vcgEmpty) refuse(place, "vcgFull is below vcgEmpty");
    const beyond = shares.find(({ section }) => section >= sections.length);
    if (beyond) refuse(`${place}.shares`, `no section ${beyond.section}: they count from 0 to ${sections.length - 1}`);
    const whole = shares.reduce((sum, { share }) => sum + share, 0);
    if (Math.abs(whole - 1) > SHARES_SLACK) refuse(`${place}.shares`, `add up to ${whole.toFixed(2)}, not 1`);
  });
}

export function checkHydrostatics(hydrostatics: Hydrostatics, stacks: Stack[], refuse: Refuse): void {
  const within: Refuse = (place, reason) => refuse(`hydrostatics.${place}`, reason);
  for (const check of [checkRows, checkDraughts, checkCrossCurves, checkTanks]) check(hydrostatics, within);
  const { sections, minGm = -Infinity, maxGm = Infinity } = hydrostatics;
  if (minGm > maxGm) within("maxGm", "is below minGm");
  const bays = new Set(sections.flatMap((section) => section.bays));
  const outside = stacks.find(({ bay }) => !bays.has(bay));
  if (outside) within("sections", `no section holds bay ${outside.bay}`);
  const unplaced = stacks.findIndex(({ tcg, vcg }) => tcg === undefined || vcg === undefined);
  if (unplaced >= 0) refuse(`stacks[${unplaced}]`, "with hydrostatics, every stack needs tcg and vcg");
}

export function checkLashing({ lashing, hydrostatics, stacks }: Vessel, refuse: Refuse): void {
  if (!lashing) return;
  if (!hydrostatics && lashing.gm === undefined) refuse("lashing", 'needs a "gm", as the vessel has no hydrostatics');
  if (!hydrostatics?.perpendiculars && lashing.draught === undefined) {
    refuse("lashing", 'needs a "draught", as the hydrostatics give none');
  }
  const unplaced = stacks.findIndex(
    ({ level, tcg, vcg }) => level === "deck" && (tcg === undefined || vcg === undefined),
  );
  if (unplaced >= 0) refuse(`stacks[${unplaced}]`, "with lashing, every deck stack needs tcg and vcg");
}

/** Why the vessel cannot hold this water, if she cannot. */
export function ballastFlaw(ballast: Ballast, { hydrostatics }: Vessel): string | undefined {
  const tanks = new Map(hydrostatics?.tanks?.map((tank) => [tank.name, tank]));
  for (const [name, tonnes] of Object.entries(ballast)) {
    const tank = tanks.get(name);
    if (!tank) {
      const meant = nearest(name, tanks.keys());
      const hint = meant ? `: did you mean ${quoted(meant)}?` : tanks.size === 0 ? ": her profile has no tanks" : "";
      return `the vessel has no tank ${quoted(name)}${hint}`;
    }
    if (tonnes > tank.maxTonnes + TONNES_SLACK)
      return `tank ${quoted(name)} holds ${tank.maxTonnes} t, not ${tonnes} t`;
  }
  return undefined;
}
