/** The tables of a ship's stability booklet, as spreadsheets: their columns, and the names and units that each may have. */
import { GRAVITY, SEA_WATER } from "../../model/ship/vessel.ts";

/** How many of ours one of each unit is, by its spelling in lower case without punctuation. */
const TONNES = { t: 1, mt: 1, ton: 1, tons: 1, tonne: 1, tonnes: 1 };
const TONNE_METRES = { tm: 1, mt: 1, tonm: 1, tonnem: 1, tonnemetres: 1 };
export const UNITS = {
  text: {},
  number: {},
  length: { m: 1, metres: 1, meters: 1, ft: 0.3048 },
  mass: { ...TONNES, kg: 0.001 },
  water: { m3: SEA_WATER, cbm: SEA_WATER, ...TONNES },
  force: { ...TONNES, kn: 1 / GRAVITY, mn: 1e3 / GRAVITY },
  moment: { ...TONNE_METRES, knm: 1 / GRAVITY, mnm: 1e3 / GRAVITY, gnm: 1e6 / GRAVITY },
  trimming: { tmcm: 1, mtcm: 1, tonmcm: 1, ...TONNE_METRES, tmm: 0.01 },
  inertia: { ...TONNE_METRES, m4: SEA_WATER },
  angle: { deg: 1, degrees: 1, "": 1 },
  area: { m2: 1 },
  share: { "": 1 },
} satisfies Record<string, Record<string, number>>;

/** `title` is the template's, `names` matches a heading without its unit, and a table is known by its `needed` ones. */
export interface ColumnKind {
  title: string;
  names: RegExp;
  quantity: keyof typeof UNITS;
  needed?: boolean;
}

function column(title: string, names: string, quantity: ColumnKind["quantity"], needed?: "needed"): ColumnKind {
  return { title, names: new RegExp(`^(${names})$`), quantity, needed: needed !== undefined };
}

const DRAUGHT = "(mean |moulded )?(draught|draft)|t|d";
const displacement = column("Displacement (t)", "displacement|displ?|disp sw", "mass", "needed");
const aftEnd = column("Aft end (m)", "aft( end)?|from|x min|(station )?lcg aft", "length");
const foreEnd = column("Fore end (m)", "(fore|fwd|forward)( end)?|to|x max|(station )?lcg fwd", "length");
const lcg = column("LCG (m)", "lcg|xg", "length");
const VCG = "vcg|kg|zg";
const POSITIVE = "positive|pos|plus|max";
const NEGATIVE = "negative|neg|minus|min";
const SHEAR = "(shear( force)?|sf)";
const BENDING = "(bending( moment| torque)?|bm)";

export const TABLES = {
  Particulars: {
    item: column("Item", "item|particular|name", "text", "needed"),
    value: column("Value", "value", "number", "needed"),
  },
  Bays: {
    bay: column("Bay", "bay", "number", "needed"),
    lcg: { ...lcg, needed: true },
    hold: column("Hold base (m)", "hold( base)?|tank top", "length"),
    deck: column("Deck base (m)", "deck( base)?|hatch( cover)? top", "length"),
  },
  Hydrostatics: {
    draught: column("Draught (m)", DRAUGHT, "length", "needed"),
    displacement,
    km: column("KM (m)", "kmt?|tkm|km t", "length", "needed"),
    lcb: column("LCB (m)", "lcb|xb", "length", "needed"),
    mct: column("MCT (t m/cm)", "mct1?c?m?|mtc|moment to (change )?trim", "trimming", "needed"),
    lcf: column("LCF (m)", "lcf|xf", "length"),
    minLcg: column("Min LCG (m)", "min lcg|lcg min", "length"),
    maxLcg: column("Max LCG (m)", "max lcg|lcg max", "length"),
  },
  Lightweight: {
    name: column("Item", "item|name|description", "text"),
    tonnes: column("Weight (t)", "weight|mass|tonnes", "mass", "needed"),
    lcg: { ...lcg, needed: true },
    vcg: column("VCG (m)", VCG, "length", "needed"),
    aftEnd,
    foreEnd,
  },
  Tanks: {
    name: column("Tank", "tank( name)?|name|description|compartment", "text", "needed"),
    tonnes: column("Capacity (t)", "capacity|volume|max (tonnes|weight)", "water", "needed"),
    aftEnd,
    foreEnd,
    lcg,
    tcg: column("TCG (m)", "tcg|yg", "length", "needed"),
    vcg: column("VCG full (m)", `(${VCG})( full)?`, "length", "needed"),
    vcgEmpty: column("VCG empty (m)", "vcg empty|bottom|base", "length"),
    freeSurface: column("Free surface (t m)", "(max )?(free surface( moment)?|fsm|inertia)", "inertia"),
    contents: column("Contents", "contents?|(tank )?group|type", "text"),
  },
  "Stress limits": {
    position: column("Position (m)", "position|station|x", "length", "needed"),
    positiveShear: column("Shear positive (t)", `${SHEAR}( (${POSITIVE}))?|max ${SHEAR}`, "force"),
    negativeShear: column("Shear negative (t)", `${SHEAR} (${NEGATIVE})|min ${SHEAR}`, "force"),
    hogging: column("Hogging (t m)", `${BENDING}( (${POSITIVE}|hog))?|max ${BENDING}|hog(ging)?`, "moment"),
    sagging: column("Sagging (t m)", `${BENDING} (${NEGATIVE}|sag)|min ${BENDING}|sag(ging)?`, "moment"),
    torsion: column("Torsion (t m)", `(max )?torsion( moment| torque)?( (${POSITIVE}|${NEGATIVE}))?`, "moment"),
  },
  "Cross curves": {
    displacement,
    floodingAngle: column("Flooding angle (deg)", "(down ?)?flooding( angle)?", "angle"),
    windArea: column("Wind area (m2)", "wind(age)? area|lateral area", "area"),
    windHeight: column("Wind height (m)", "wind(age)? (height|centre|center|vcg)", "length"),
  },
  Bonjean: {
    draught: column("Draught (m)", DRAUGHT, "length", "needed"),
  },
} satisfies Record<string, Record<string, ColumnKind>>;

export type TableName = keyof typeof TABLES;

/** The rows of the Particulars. */
export const PARTICULARS = {
  length: column("Length between perpendiculars (m)", "length( between perpendiculars)?|(vessel )?l[bp]p", "length"),
  aft: column("Aft perpendicular at (m)", "aft perpendicular( at)?|ap", "length"),
  breadth: column("Breadth (m)", "(moulded )?(breadth|beam)", "length"),
  depth: column("Depth (m)", "(moulded )?depth", "length"),
  minGm: column("Min GM (m)", "min(imum)? gm", "length"),
  maxGm: column("Max GM (m)", "max(imum)? gm", "length"),
  maxTcg: column("Max TCG (m)", "max(imum)? tcg", "length"),
  sternTrim: column("Max trim by the stern (m)", "max(imum)? trim (by the stern|aft)", "length"),
  headTrim: column("Max trim by the head (m)", "max(imum)? trim (by the (head|bow)|forward)", "length"),
  bilgeKeelArea: column("Bilge keel area (m2)", "bilge keel area", "area"),
  diameter: column("Propeller diameter (m)", "propeller diameter", "length"),
  shaftHeight: column("Propeller shaft height (m)", "(propeller )?shaft height", "length"),
  propellerLcg: column("Propeller LCG (m)", "propeller lcg", "length"),
  immersion: column("Propeller immersion (%)", "propeller immersion", "share"),
  bridgeTiers: column("Lashing bridge tiers", "(lashing )?bridge tiers", "number"),
  rollDegrees: column("Lashing roll angle (deg)", "(lashing )?roll( angle)?", "angle"),
} satisfies Record<string, ColumnKind>;

export type Particulars = Partial<Record<keyof typeof PARTICULARS, number>>;
