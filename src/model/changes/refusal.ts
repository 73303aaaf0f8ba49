/** An update that cannot be applied. Nothing of it has been. */
export class Refusal extends Error {
  override readonly name: string = "Refusal";
}

/** It would change a call that the ship has left. */
export class TooLate extends Refusal {
  override readonly name = "TooLate";

  constructor(what: string, port: string | undefined, state: "left" | "berthed at" = "left") {
    super(`too late for ${what}: the ship has ${state} ${port}, and that call must be reopened first`);
  }
}

/** It amends something that the voyage lacks, and may have overtaken the message that brings it. */
export class NotThereYet extends Refusal {
  override readonly name = "NotThereYet";

  constructor(
    what: "container" | "booking" | "message",
    readonly subject: string,
  ) {
    super(`the voyage has no ${what} ${subject}`);
  }
}
