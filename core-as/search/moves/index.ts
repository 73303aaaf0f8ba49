// A move makes edits around one stint and says whether it found something to try. It neither prices nor keeps them.
import { Stint } from "../../model/stint";
import { Edit } from "../../plan/edit";
import { prices } from "../../plan/prices";
import { below, chance } from "../../support/random";
import { displace } from "./displace";
import { exchange } from "./exchange";
import { goHome } from "./go-home";
import { dropRestow, restow } from "./restow";
import { swap } from "./swap";
import { transfer } from "./transfer";
import { unload } from "./unload";

/** `call` is where the stint is in trouble, or -1. */
export function proposeMove(edit: Edit, stint: Stint, call: i32): bool {
  if (!stint.isWhole() && chance(25)) return dropRestow(edit, stint);
  if (!stint.isMovable()) return restow(edit, stint, call);
  if (prices.change > 0 && chance(30) && goHome(edit, stint)) return true;
  const way = below(100);
  if (way < 28) return swap(edit, stint);
  if (way < 56) return transfer(edit, stint);
  if (way < 78) return displace(edit, stint);
  if (way < 90) return exchange(edit, stint);
  if (way < 96) return restow(edit, stint, call);
  return unload(edit, stint);
}
