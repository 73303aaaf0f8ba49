import type { Rule } from "../rule.ts";
import { access } from "./access.ts";
import { balance } from "./balance.ts";
import { ballast } from "./ballast.ts";
import { berthWindow } from "./berth-window.ts";
import { blockedCell } from "./blocked-cell.ts";
import { clearance } from "./clearance.ts";
import { craneTravel } from "./crane-travel.ts";
import { cranes } from "./cranes.ts";
import { dangerousBarred } from "./dangerous-barred.ts";
import { dangerousOnDeck } from "./dangerous-on-deck.ts";
import { assumed, duplicate, unread, weight } from "./declarations.ts";
import { draught } from "./draught.ts";
import { forecast } from "./forecast.ts";
import { guessedCell } from "./guessed-cell.ts";
import { hatchCovers } from "./hatch-covers.ts";
import { lashing } from "./lashing.ts";
import { lineOfSight } from "./line-of-sight.ts";
import { listDuringWork } from "./list-during-work.ts";
import { overHeight, platform, topOfStack } from "./nothing-above.ts";
import { overLength, overWidth } from "./overhang.ts";
import { pin } from "./pin.ts";
import { preferences } from "./preferences.ts";
import { reeferDistance } from "./reefer-distance.ts";
import { reserved } from "./reserved.ts";
import { restowInPlace } from "./restow-in-place.ts";
import { rightingLever } from "./righting-lever.ts";
import { segregation } from "./segregation.ts";
import { stability } from "./stability.ts";
import { stackLimits } from "./stack-limits.ts";
import { stow } from "./stow.ts";
import { support } from "./support.ts";

/** Every rule but "cargo", which decides what moves these get to see. */
export const RULES: Rule[] = [
  access,
  restowInPlace,
  support,
  stackLimits,
  preferences,
  balance,
  stability,
  ballast,
  draught,
  rightingLever,
  lashing,
  cranes,
  craneTravel,
  hatchCovers,
  berthWindow,
  listDuringWork,
  segregation,
  reeferDistance,
  dangerousOnDeck,
  dangerousBarred,
  overHeight,
  overWidth,
  overLength,
  platform,
  topOfStack,
  stow,
  blockedCell,
  guessedCell,
  reserved,
  lineOfSight,
  pin,
  forecast,
  clearance,
  assumed,
  unread,
  weight,
  duplicate,
];
