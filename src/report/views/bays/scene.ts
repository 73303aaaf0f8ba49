import type { Container } from "../../../model/voyage/container.ts";
import type { Colouring } from "../../scene/colours.ts";
import type { Sailing } from "../../scene/sailing.ts";
import type { Stow } from "../../scene/stow.ts";

/** All that a drawing of the ship depends on. */
export interface Scene {
  sailing: Sailing;
  stow: Stow;
  colouring: Colouring;
  /** Drawn pale, so that the others stand out. */
  isFaded(container: Container): boolean;
}
