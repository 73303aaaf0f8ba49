import { isFlat, isReeferType } from "../../model/cargo/size-type.ts";
import { leastTareKg, usualRatingKg, usualTareKg } from "../../model/cargo/weights.ts";
import { groupBy } from "../../model/group-by.ts";
import type { Assumption } from "../../model/plan/plan.ts";
import { type Container, plainNumber } from "../../model/voyage/container.ts";
import type { Rule } from "../rule.ts";
import { firstFew } from "../wording.ts";

/** An empty container may weigh this many usual tares: flats and tanks are heavy. */
const EMPTY_IN_TARES = 3;

const kg = (weight: number): string => `${weight.toLocaleString("en")} kg`;
const isUnit = ({ id, booking }: Container): boolean => booking !== undefined && /\/\d+$/.test(id);

/** Warns of each container that `doubt` has words for. The like units of a booking share one warning. */
function doubts(name: string, doubt: (container: Container) => string | undefined): Rule {
  return {
    name,
    cargo(containers, reportFor) {
      const found = containers.filter((container) => doubt(container) !== undefined);
      const alike = groupBy(found, (one) => (isUnit(one) ? `${one.booking} ${one.loadCall} ${doubt(one)}` : one.id));
      for (const [first, ...others] of alike.values()) {
        if (!first) continue;
        const more = others.length > 0 ? `, like ${others.length} more of booking ${first.booking}` : "";
        reportFor(first).warn(`${first.id} ${doubt(first)}${more}`, { container: first.id });
      }
    },
  };
}

export function assumptionOf({ weightAssumed, typeAssumed, statedKg, weightKg, type }: Container): string | undefined {
  const weight = weightAssumed && statedKg === undefined;
  if (!weight && !typeAssumed) return undefined;
  const guesses = [weight && `an assumed weight of ${kg(weightKg)}`, typeAssumed && `an assumed type, ${type}`];
  return `has ${guesses.filter(Boolean).join(" and ")}`;
}

export function assumptionsOf(containers: Container[]): Assumption[] | undefined {
  const guessed = containers.filter(({ weightAssumed, typeAssumed }) => weightAssumed || typeAssumed);
  if (guessed.length === 0) return undefined;
  return guessed.map(({ id, weightAssumed, weightKg, typeAssumed, type }) => {
    return { container: id, ...(weightAssumed && { weightKg }), ...(typeAssumed && { type }) };
  });
}

export function oddWeightOf(container: Container): string | undefined {
  const { weightKg, statedKg, weightAssumed, type, empty } = container;
  if (weightAssumed && statedKg !== undefined) {
    return `is given a weight of ${kg(statedKg)}, far below the tare of a ${type}: its tare of ${kg(weightKg)} is assumed`;
  }
  // The units of a bundle are weighed as one.
  if (container.position !== undefined || container.bundled || container.typeAssumed) return undefined;
  if (weightKg < leastTareKg(type)) return `weighs ${kg(weightKg)}, below the tare of a ${type}`;
  if (weightKg > usualRatingKg(type)) {
    return `weighs ${kg(weightKg)}, above the usual rating of a ${type}, ${kg(usualRatingKg(type))}`;
  }
  const isHeavy = empty && weightKg > EMPTY_IN_TARES * usualTareKg(type) && !isFlat(type);
  return isHeavy ? `is said to be empty, but weighs ${kg(weightKg)}` : undefined;
}

/** What a reader had to guess is judged as if it were true, so the verdict says so. */
export const assumed: Rule = {
  ...doubts("assumed", assumptionOf),
  notChecked(_voyage, containers) {
    const isLaden = ({ empty, weightKg, type }: Container): boolean => !empty && weightKg > 2 * usualTareKg(type);
    const silent = containers.filter((one) => one.reefer === undefined && isReeferType(one.type) && isLaden(one));
    return silent.length > 0
      ? [`Plugs for ${firstFew(silent)}: laden reefers with no temperature are taken not to run.`]
      : [];
  },
};

const NAMES_HAZARD = /\bUN ?(NO\.? ?)?\d{4}\b|\b(IMO|IMDG)\W{1,3}(CLASS\W{1,3})?[1-9]\b/i;

/** Its goods may be described as dangerous, though no hazard is declared. */
export function unreadOf({ unread = [], goods = "", dangerous }: Container): string[] {
  const isUndeclared = !dangerous?.length && NAMES_HAZARD.test(goods);
  return isUndeclared ? [...unread, `the goods are "${goods}", but no hazard is declared`] : unread;
}

/** Cargo is judged as ordinary where its reader could not use what makes it special. */
export const unread: Rule = {
  name: "unread",
  cargo(containers, reportFor) {
    const found = containers.flatMap((container) => unreadOf(container).map((words) => ({ container, words })));
    for (const alike of groupBy(found, ({ container, words }) => `${container.loadCall} ${words}`).values()) {
      const [first] = alike;
      if (!first) continue;
      const message = `${firstFew(alike.map(({ container }) => container))}: ${first.words}`;
      reportFor(first.container).warn(message, { container: first.container.id });
    }
  },
};

/** A weight that no container of its type has. */
export const weight: Rule = doubts("weight", oddWeightOf);

/** One number is one container. Readers refuse a second spelling, but a message may still bring one. */
export const duplicate: Rule = {
  name: "duplicate",
  cargo(containers, reportFor) {
    const ids = new Set(containers.map(({ id }) => id));
    const spellings = new Map<string, string>();
    for (const container of containers) {
      const { id } = container;
      // A reader tells apart two containers with one number by "#2".
      const [, renamed] = /^([A-Z]{4}\d{7})#\d+$/.exec(id) ?? [];
      if (renamed) reportFor(container).warn(`${id} has the number of another container`, { container: id });
      const number = plainNumber(id);
      if (number === id) continue;
      const first = ids.has(number) ? number : spellings.get(number);
      if (first) reportFor(container).fault(`"${id}" is the number of ${first}, spelt otherwise`, { container: id });
      else spellings.set(number, id);
    }
  },
};
