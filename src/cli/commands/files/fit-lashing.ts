import { Command, InvalidArgumentError } from "commander";
import type { Ship } from "../../../checks/ship.ts";
import type { LashingFit } from "../../../checks/stability/fit-lashing.ts";
import { InputError } from "../../../model/errors.ts";
import { DEFAULT_LASHING, type Vessel } from "../../../model/ship/vessel.ts";
import { fixed, formatTable } from "../../display/table.ts";
import { print, printJson, warn } from "../../display/terminal.ts";
import { wholeNumber } from "../../flags/search-flags.ts";
import { loadProfile, writeProfile } from "../../support/profile-file.ts";

interface Flags {
  ballast?: string;
  gm?: number;
  draught?: number;
  breadth?: number;
  bridgeTiers?: number;
  exceptions: number;
  out?: string;
  force?: boolean;
  json?: boolean;
}

/** Tried where the bridge's height is not known. The lower is taken unless the higher fits a clearly larger roll. */
const LIKELY_BRIDGES = [DEFAULT_LASHING.bridgeTiers, DEFAULT_LASHING.bridgeTiers + 1];
const CLEARLY_DEGREES = 2;

/** A real bay plan has a few stacks with extra rods, or with a wrong weight. */
const USUAL_EXCEPTIONS_PERCENT = 2;

function metres(text: string): number {
  if (Number(text) > 0 && Number(text) < 100) return Number(text);
  throw new InvalidArgumentError("Give metres, such as 2.5.");
}

async function shipAsSailed(vessel: Vessel, baplie: string, tansta?: string): Promise<Ship> {
  const { stowedShip } = await import("../../../checks/stowed-ship.ts");
  const { ballastOf } = await import("../../../formats/voyage/ballast.ts");
  const { onboardOf } = await import("../../../formats/voyage/onboard.ts");
  const { containersOf } = await import("../../../model/voyage/container.ts");
  const { readMessages } = await import("../../support/message-file.ts");
  const stow = await readMessages(baplie, "baplie", (messages, flaws) => onboardOf(messages, vessel, flaws));
  const tanks = tansta
    ? await readMessages(tansta, "tansta", (all, flaws) => ballastOf(all, vessel, flaws))
    : undefined;
  warn([...stow.warnings, ...(tanks?.warnings ?? [])]);
  const ship = stowedShip(
    vessel,
    containersOf({ format: 1, id: "", vessel, calls: [], onboard: stow.read, cargo: [] }),
  );
  const lost = stow.read.length - ship.aboard.size;
  if (lost > 0) warn([`${baplie}: ${lost} containers are in no cell of the profile, and are left out`]);
  ship.ballast = tanks?.read ?? {};
  return ship;
}

function fitTable(fits: LashingFit[]): string {
  const rows = fits.map(({ bridgeTiers, rollDegrees, stacks, beyond, worst }) => [
    bridgeTiers,
    fixed(rollDegrees, 1) ?? "-",
    stacks,
    beyond,
    `${Math.round(100 * worst)}%`,
  ]);
  return formatTable(["Bridge tiers", "Roll degrees", "Deck stacks", "Past a limit", "Worst"], rows);
}

async function fitLashing(profile: string, baplie: string, flags: Flags): Promise<void> {
  const { fitRoll, LEAST_ROLL_DEGREES } = await import("../../../checks/stability/fit-lashing.ts");
  const { stabilityOf } = await import("../../../checks/stability/hydrostatics.ts");
  const { deckBreadth, seawayOf } = await import("../../../checks/stability/lashing.ts");
  const { vessel } = await loadProfile(profile);
  const { hydrostatics, lashing: known } = vessel;
  const breadth = flags.breadth ?? known?.breadth ?? hydrostatics?.hull?.breadth ?? deckBreadth(vessel);
  if (!breadth || !deckBreadth(vessel))
    throw new InputError("the profile gives no TCG and VCG for its deck stacks", { file: profile });

  const ship = await shipAsSailed(vessel, baplie, flags.ballast);
  const afloat = hydrostatics && stabilityOf(ship, hydrostatics);
  if (hydrostatics?.tanks && !flags.ballast && !flags.gm)
    warn(["her tanks are taken as empty: give --ballast or --gm"]);
  const [gm, draught] = [flags.gm ?? afloat?.gm ?? known?.gm, flags.draught ?? afloat?.draught ?? known?.draught];
  const seaway = seawayOf({ ...known, breadth, gm, draught });
  if (!seaway || seaway.gm <= 0) {
    throw new InputError(
      `give the ${gm && gm > 0 ? "--draught" : "--gm"} that she sailed with: the profile gives none that can be used`,
      { file: profile },
    );
  }

  const given = flags.bridgeTiers ?? known?.bridgeTiers;
  const bridges = given === undefined ? LIKELY_BRIDGES : [given];
  const fits = bridges.map((bridgeTiers) => fitRoll(ship, { ...seaway, bridgeTiers }, flags.exceptions / 100));
  const { bridgeTiers, rollDegrees, stacks } = fits.reduce((a, b) =>
    (b.rollDegrees ?? 0) > (a.rollDegrees ?? 0) + CLEARLY_DEGREES ? b : a,
  );
  if (stacks === 0) throw new InputError("it has no cargo on deck to fit the settings to", { file: baplie });
  if (rollDegrees === undefined) {
    const advice = "check the GM, the bridge's height and the weights";
    throw new InputError(`its stacks do not hold even at a roll of ${LEAST_ROLL_DEGREES}°: ${advice}`, {
      file: baplie,
    });
  }
  if (given === undefined) warn(["the height of the lashing bridges is a guess: give --bridge-tiers"]);

  const fallbacks = { ...(!hydrostatics && { gm }), ...(!hydrostatics?.perpendiculars && { draught }) };
  const lashing = { ...known, breadth, ...fallbacks, bridgeTiers, rollDegrees };
  if (flags.out) await writeProfile(flags.out, { ...vessel, lashing }, flags.force);
  if (flags.json) return printJson({ lashing, gm, draught, fits, file: flags.out });
  print(`At GM ${fixed(gm, 2)} m and a draught of ${fixed(draught, 2)} m:\n${fitTable(fits)}\n`);
  print(`"lashing": ${JSON.stringify(lashing)}`);
  print(flags.out ? `Wrote ${flags.out}` : "Add --out to write the profile with these settings.");
}

export const command: Command = new Command("fit-lashing")
  .description("fit a ship's lashing settings to a bay plan that she has sailed with")
  .argument("<profile>", "a ship profile: JSON, STAF or OVD")
  .argument("<baplie>", "a bay plan that her loading computer passed: the fuller the better")
  .option("--ballast <tansta>", "her tanks on that passage")
  .option("--gm <metres>", "on that passage (default: by the hydrostatics)", metres)
  .option("--draught <metres>", "on that passage (default: by the hydrostatics)", metres)
  .option("--breadth <metres>", "of the hull (default: by the profile, or the outer rows)", metres)
  .option("--bridge-tiers <n>", "the height of her lashing bridges", wholeNumber(0, 6))
  .option(
    "--exceptions <percent>",
    "the share of her stacks that may be past a limit",
    wholeNumber(0, 20),
    USUAL_EXCEPTIONS_PERCENT,
  )
  .option("--out <file>", "the vessel file to write")
  .option("--force", "replace a file that exists")
  .option("--json", "print the settings and the fits as JSON")
  .action(fitLashing);
