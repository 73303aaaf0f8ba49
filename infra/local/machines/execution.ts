import { randomUUID } from "node:crypto";
import { StateMachine } from "aws-local-stepfunctions";
import { failure } from "../failure.ts";
import { hosted } from "./definition.ts";

const STATE_BYTES = 256 * 1024;
const HISTORY_EVENTS = 25_000;
/** Step Functions also records a task's scheduling, start, submission and end. */
const EVENTS_OF_A_TASK = 4;

// The interpreter needs this, and Node 20 lacks it.
(Promise as { withResolvers?: () => object }).withResolvers ??= () => {
  const settlers = {};
  const promise = new Promise((resolve, reject) => Object.assign(settlers, { resolve, reject }));
  return { promise, ...settlers };
};

// biome-ignore lint/suspicious/noExplicitAny: the parameters of a task are whatever its state builds
export type RunTask = (resource: string, parameters: any) => Promise<unknown>;

/** One run of a state machine on the interpreter, held to Step Functions' limits. */
export class Execution {
  /** The name of each state that it has entered. */
  readonly history: string[] = [];
  /** No fewer than Step Functions would have recorded. */
  events = 0;
  readonly result: Promise<unknown>;
  readonly abort: () => void;

  constructor(machine: { arn: string; definition: string }, input: object, runTask: RunTask) {
    const { definition, resources } = hosted(machine.definition);
    const handlerOf = (resource: string) => async (parameters: unknown) => {
      this.events += EVENTS_OF_A_TASK;
      this.guard(parameters);
      return this.guard(await runTask(resource, parameters)) as never;
    };
    const taskResourceLocalHandlers = Object.fromEntries(
      [...resources].map(([state, resource]) => [state, handlerOf(resource)]),
    );
    const context = {
      StateMachine: { Id: machine.arn },
      Task: {
        get Token() {
          return randomUUID();
        },
      },
    };
    const interpreter = new StateMachine(definition, { validationOptions: { noValidate: true } });
    const run = interpreter.run(input as never, { context, overrides: { taskResourceLocalHandlers } });
    this.abort = run.abort;
    this.result = run.result;
    void this.record(run.eventLogs);
  }

  private guard(payload: unknown): unknown {
    const fatal = (name: string, message: string): Error =>
      Object.assign(failure(name, message), { isRetryable: false });
    if (this.events > HISTORY_EVENTS) throw fatal("States.Runtime", "the execution's history passed 25,000 events");
    if (Buffer.byteLength(JSON.stringify(payload)) <= STATE_BYTES) return payload;
    throw fatal("States.DataLimitExceeded", "a state's data is larger than 256 KiB");
  }

  private async record(events: ReturnType<StateMachine["run"]>["eventLogs"]): Promise<void> {
    for await (const event of events) {
      this.events++;
      if (event.type === "StateEntered") this.history.push(event.state.name);
    }
  }
}
