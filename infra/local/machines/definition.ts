/** Fits a deployed definition to the interpreter, which has no task tokens, no other clock and no long timers. */
import type { StateMachine } from "aws-local-stepfunctions";

export type Definition = ConstructorParameters<typeof StateMachine>[0];

interface State {
  Type: string;
  Resource?: string;
  Parameters?: object;
  Seconds?: number;
  TimeoutSeconds?: number;
  TimeoutSecondsPath?: string;
  ItemProcessor?: { States: Record<string, State> };
  Branches?: { States: Record<string, State> }[];
}

export const WAIT = "wait";

/** Under the 24.8 days that a Node timer can count. */
const LONGEST_TIMER_SECONDS = 20 * 86_400;

/** Gives the definition to run, and the resource of each state that the host must carry out. */
export function hosted(deployed: string): { definition: Definition; resources: Map<string, string> } {
  const definition = JSON.parse(deployed);
  const resources = new Map<string, string>();
  const adapt = (states: Record<string, State>): void => {
    for (const [name, state] of Object.entries(states)) {
      if (state.ItemProcessor) adapt(state.ItemProcessor.States);
      for (const branch of state.Branches ?? []) adapt(branch.States);
      if (state.Type === "Wait") {
        Object.assign(state, {
          Type: "Task",
          Resource: WAIT,
          Parameters: { Seconds: state.Seconds },
          ResultPath: null,
        });
      }
      if (state.Type !== "Task" || !state.Resource) continue;
      resources.set(name, state.Resource);
      // The host times its tasks itself.
      if (state.TimeoutSecondsPath) state.Parameters = { ...state.Parameters, "Seconds.$": state.TimeoutSecondsPath };
      state.TimeoutSeconds = LONGEST_TIMER_SECONDS;
    }
  };
  adapt(definition.States);
  return { definition, resources };
}
