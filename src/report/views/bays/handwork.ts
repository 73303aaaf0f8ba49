import type { ComponentChildren } from "preact";
import type { Container } from "../../../model/voyage/container.ts";
import type { Scene } from "./scene.ts";
import type { Selection } from "./selection.ts";

export interface SelectionProps {
  scene: Scene;
  selection: Selection;
  onClear: () => void;
  onClose: () => void;
}

/** Work by hand, which the service's page alone offers. Each act shows its consequences first. */
export interface Handwork {
  /** Why the container cannot be placed by hand, if it cannot. */
  obstacle(container: Container): string | undefined;
  /** No cell releases the pin. */
  pin(container: string, cell?: string): void;
  /** The first goes to `cell`, and the rest keep their places around it. */
  move(containers: string[], cell: string, onMoved: () => void): void;
  /** Takes them off the voyage. */
  roll(containers: string[], onRolled?: () => void): void;
  /** Absent while nothing can be changed. */
  panel?(props: SelectionProps): ComponentChildren;
}
