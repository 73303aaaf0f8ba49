import { SendTaskSuccessCommand, type SFNClient, StartExecutionCommand } from "@aws-sdk/client-sfn";
import { digest } from "../store/blobs.ts";
import type { TaskTokens } from "../store/task-tokens.ts";

type Machine = "voyage" | "fleet";

/** The wait has ended already, so there is nothing to wake. */
const SPENT_TOKEN = ["TaskTimedOut", "TaskDoesNotExist", "InvalidToken"];

/** Readable, within Step Functions' 80 characters, and the same for the same id: so a repeated start is harmless. */
export function executionName(id: string, attempt: number): string {
  return `${id.replace(/[^A-Za-z0-9_-]/g, "_").slice(0, 36)}-${digest(id)}-${attempt}`;
}

function ignoring(names: string[]): (error: Error) => void {
  return (error) => {
    if (!names.includes(error.name)) throw error;
  };
}

/** All that the service asks of Step Functions. */
export class Workflows {
  constructor(
    private readonly client: SFNClient,
    private readonly machines: Partial<Record<Machine, string>>,
    private readonly tokens: TaskTokens,
  ) {}

  /**
   * False if the name is taken. One that is still running with the same input counts as started, so a start that must
   * make a new execution gives a `nonce`.
   */
  async start(machine: Machine, id: string, attempt = 1, nonce?: string): Promise<boolean> {
    const command = new StartExecutionCommand({
      stateMachineArn: this.machines[machine],
      name: executionName(id, attempt),
      input: JSON.stringify({ [machine]: id, attempt, nonce }),
    });
    const started = await this.client.send(command).catch(ignoring(["ExecutionAlreadyExists"]));
    return started !== undefined;
  }

  async wake(voyage: string): Promise<void> {
    for (const taskToken of await this.tokens.all(voyage)) {
      await this.client.send(new SendTaskSuccessCommand({ taskToken, output: "{}" })).catch(ignoring(SPENT_TOKEN));
      await this.tokens.remove(voyage, taskToken);
    }
  }
}
