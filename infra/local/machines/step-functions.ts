import { randomUUID } from "node:crypto";
import { EventEmitter, once } from "node:events";
import { logLine } from "../../../src/service/log.ts";
import type { Clock } from "../clock.ts";
import { failure } from "../failure.ts";
import type { Lambdas } from "../lambda/lambdas.ts";
import { WAIT } from "./definition.ts";
import { Execution, type RunTask } from "./execution.ts";
import type { Journal, Start } from "./journal.ts";
import { Waits } from "./waits.ts";

const INVOKE = "arn:aws:states:::lambda:invoke";
const START_EXECUTION = "arn:aws:states:::states:startExecution";
const PUT_EVENTS = "arn:aws:states:::events:putEvents";

interface Parts {
  machines: Map<string, string>;
  lambdas: Lambdas;
  journal: Journal;
  clock: Clock;
  log(line: string): void;
  onEnded?(execution: Execution): void;
}

/** Runs the template's state machines, and carries out the tasks that they name. */
export class StepFunctions {
  private readonly running = new Set<Execution>();
  private readonly waits: Waits;
  private readonly changes = new EventEmitter();
  private stopped = false;

  constructor(private readonly parts: Parts) {
    this.waits = new Waits(parts.clock);
  }

  /** All state is in the table and every handler is idempotent, so an execution resumes by starting again. */
  resume(): void {
    for (const start of this.parts.journal.unfinished()) this.launch(start);
  }

  /** Answers the calls that handlers make through the SDK. */
  async answer(operation: string, input: Record<string, string>): Promise<object> {
    const { stateMachineArn: machine = "", name = "", taskToken = "" } = input;
    if (operation === "StartExecution") {
      return this.start({ machine, name, input: JSON.parse(input.input ?? "{}") }, "ExecutionAlreadyExists");
    }
    if (operation !== "SendTaskSuccess") {
      throw failure("UnknownOperationException", `the local host does not answer ${operation}`);
    }
    this.waits.succeed(taskToken, JSON.parse(input.output ?? "{}"));
    return {};
  }

  /** Returns when every execution has ended, or waits for a message or the clock. */
  async quiet(): Promise<void> {
    while (this.running.size > this.waits.count) await once(this.changes, "change");
  }

  stop(): void {
    this.stopped = true;
    for (const execution of this.running) execution.abort();
    this.waits.endAll();
  }

  private async start(start: Start, nameTaken: string): Promise<object> {
    // AWS answers so too, and starts nothing.
    if (this.parts.journal.isRunning(start)) return {};
    if (!(await this.parts.journal.begin(start))) throw failure(nameTaken, `${start.name} has been started`);
    this.launch(start);
    return {};
  }

  private launch(start: Start): void {
    const { machines, journal, log, onEnded } = this.parts;
    const definition = machines.get(start.machine);
    if (!definition) throw failure("StateMachineDoesNotExist", `the stack has no state machine ${start.machine}`);
    const execution = new Execution({ arn: start.machine, definition }, start.input, this.runTask);
    this.running.add(execution);
    const end = async (): Promise<void> => {
      if (this.stopped) return;
      await journal.end(start).catch(({ message }: Error) => log(logLine("error", "journal not written", { message })));
      this.running.delete(execution);
      onEnded?.(execution);
      this.changes.emit("change");
    };
    execution.result.then(end, end);
  }

  private readonly runTask: RunTask = async (resource, parameters) => {
    // The interpreter would go on to retry and to catch, and a stop is no failure of the voyage.
    const ending = { isRetryable: false, isCatchable: false };
    const stopping = (): Error => Object.assign(failure("Host.Stopping", "the host is stopping"), ending);
    if (this.stopped) throw stopping();
    return this.carryOut(resource, parameters).catch((error) => Promise.reject(this.stopped ? stopping() : error));
  };

  private readonly carryOut: RunTask = async (resource, parameters) => {
    const invoke = (): Promise<unknown> => this.parts.lambdas.invoke(parameters.FunctionName, parameters.Payload);
    const settled = (): boolean => this.changes.emit("change");
    switch (resource) {
      case INVOKE:
        return { Payload: await invoke() };
      case `${INVOKE}.waitForTaskToken`: {
        const output = await this.waits.for(parameters.Payload.token, parameters.Seconds, invoke, settled);
        return output ?? Promise.reject(failure("States.Timeout", "the wait is over"));
      }
      case WAIT:
        await this.waits.for(randomUUID(), parameters.Seconds, async () => undefined, settled);
        return {};
      case START_EXECUTION: {
        const { StateMachineArn: machine, Name: name, Input: input } = parameters;
        return this.start({ machine, name, input }, "StepFunctions.ExecutionAlreadyExistsException");
      }
      case PUT_EVENTS:
        for (const { DetailType, Detail } of parameters.Entries) {
          this.parts.log(logLine("info", DetailType.toLowerCase(), Detail));
        }
        return { FailedEntryCount: 0 };
      default:
        throw failure("States.Runtime", `the local host cannot run ${resource}`);
    }
  };
}
