// The core's parts as JavaScript, with a given plan in place.
import { hostFor } from "../../../src/planning/boundary/core.ts";
import { decode } from "../../../src/planning/boundary/wire.ts";
import { Problem } from "../../../src/planning/problem.ts";
import { plan } from "../../support/build.ts";
import { portableParts } from "../../support/portable-core.ts";

const coreOn = await portableParts(`
  export { readVoyage } from "./model/read";
  export { boxes } from "./model/voyage";
  export { Best } from "./plan/best";
  export { Edit } from "./plan/edit";
  export { forgetSeats, Snapshot } from "./plan/snapshot";
  export { survey } from "./plan/survey";
  export { writeCosts } from "./plan/write";
  export { easeLashings } from "./search/ease-lashings";
  export { MOVES } from "./search/moves/index";
  export { seedRandom } from "./support/random";
  export { objective } from "./terms/objective";
`);

/** `moves` has the placings of each call. Unless it is a `replan`, the containers are then free to leave their cells. */
export function stowedCore(voyage, moves, { replan = false } = {}) {
  const problem = new Problem(voyage, { previous: plan(voyage, moves), afresh: !replan });
  const { host, output } = hostFor(problem.inputFor(0), () => 0);
  const core = coreOn(host);
  core.readVoyage();
  core.objective.prepare();
  core.seedRandom(1);
  const previous = new core.Snapshot();
  previous.takePrevious();
  const edit = new core.Edit();
  core.survey(edit);
  previous.restore(edit);

  return {
    core,
    edit,
    ids: problem.containers.map(({ id }) => id),
    /** Of each cost term. */
    amounts() {
      output.length = 0;
      core.writeCosts(edit);
      return Object.fromEntries(decode(Float64Array.from(output)).Cost.map(({ term, amount }) => [term, amount]));
    },
  };
}
