/** What the state machines have in common. They use JSONPath, and pass only ids and counts. */

import { Aws, Duration, Names, RemovalPolicy, Validations } from "aws-cdk-lib";
import { Policy, PolicyStatement } from "aws-cdk-lib/aws-iam";
import type { Function as Lambda } from "aws-cdk-lib/aws-lambda";
import { LogGroup, RetentionDays } from "aws-cdk-lib/aws-logs";
import * as sfn from "aws-cdk-lib/aws-stepfunctions";
import { LambdaInvoke } from "aws-cdk-lib/aws-stepfunctions-tasks";
import type { Construct } from "constructs";
import { LONGEST_SECONDS } from "../lambda-limits.ts";

/** Every handler is idempotent, so any failure may be retried. */
export const BACK_OFF: sfn.RetryProps = {
  errors: [sfn.Errors.ALL],
  interval: Duration.seconds(1),
  backoffRate: 2,
  maxAttempts: 5,
  jitterStrategy: sfn.JitterType.FULL,
};

/** The account's concurrency may be taken up by searches for hours. Long delays keep the history short meanwhile. */
export const WHILE_THROTTLED: sfn.RetryProps = {
  errors: ["Lambda.TooManyRequestsException"],
  interval: Duration.seconds(10),
  backoffRate: 3,
  maxDelay: Duration.minutes(30),
  maxAttempts: 50,
  jitterStrategy: sfn.JitterType.FULL,
};

/** These would only come again. */
const LASTING_ERRORS = ["InputError", "ValidationException"];

/** A minute past the longest function, so that it is always the function that times out first. */
const TASK_TIMEOUT = Duration.seconds(LONGEST_SECONDS).plus(Duration.minutes(1));

export const TASK_PAYLOAD = { "input.$": "$" };

/** The function's answer becomes the state. */
export function ask(
  scope: Construct,
  id: string,
  lambdaFunction: Lambda,
  result: object = { outputPath: "$.Payload" },
): LambdaInvoke {
  const task = new LambdaInvoke(scope, id, {
    lambdaFunction,
    payload: sfn.TaskInput.fromObject(TASK_PAYLOAD),
    taskTimeout: sfn.Timeout.duration(TASK_TIMEOUT),
    retryOnServiceExceptions: false,
    ...result,
  });
  task.addRetry({ errors: LASTING_ERRORS, maxAttempts: 0 }).addRetry(WHILE_THROTTLED).addRetry(BACK_OFF);
  return task;
}

/** The state stays as it was. */
export function tell(scope: Construct, id: string, lambdaFunction: Lambda): LambdaInvoke {
  return ask(scope, id, lambdaFunction, { resultPath: sfn.JsonPath.DISCARD });
}

/**
 * Goes on in a new execution of the same machine, which has a new history. The state gives its name, so starting it
 * twice is harmless.
 */
export function handOver(scope: Construct, fields: string[], failure: sfn.IChainable): sfn.IChainable {
  const Input = Object.fromEntries(fields.map((field) => [`${field}.$`, `$.${field}`]));
  const task = new sfn.CustomState(scope, "HandOver", {
    stateJson: {
      Type: "Task",
      Resource: `arn:${Aws.PARTITION}:states:::states:startExecution`,
      Parameters: { "StateMachineArn.$": "$$.StateMachine.Id", "Name.$": "$.name", Input },
      TimeoutSeconds: 60,
    },
  });
  const done = new sfn.Succeed(scope, "HandedOver");
  const errors = ["StepFunctions.ExecutionAlreadyExistsException"];
  task.addRetry({ errors, maxAttempts: 0 }).addRetry(BACK_OFF);
  return task.addCatch(done, { errors }).addCatch(failure, { resultPath: "$.error" }).next(done);
}

export function machine(scope: Construct, id: string, start: sfn.IChainable): sfn.StateMachine {
  // Log groups under this prefix share one resource policy, whose size is limited.
  const logGroupName = `/aws/vendedlogs/states/${Names.uniqueId(scope)}-${id}`;
  const destination = new LogGroup(scope, `${id}Logs`, {
    logGroupName,
    retention: RetentionDays.THREE_MONTHS,
    removalPolicy: RemovalPolicy.DESTROY,
  });
  const made = new sfn.StateMachine(scope, id, {
    definitionBody: sfn.DefinitionBody.fromChainable(start),
    logs: { destination, level: sfn.LogLevel.ALL },
    tracingEnabled: true,
  });
  // A policy apart from the role's own, which must exist before the machine that it would name.
  const startItself = new PolicyStatement({ actions: ["states:StartExecution"], resources: [made.stateMachineArn] });
  new Policy(scope, `${id}HandOver`, { roles: [made.role], statements: [startItself] });
  Validations.of(made).acknowledge({
    id: "AwsSolutions-IAM5",
    reason:
      "Log delivery and X-Ray take no resource. The other wildcards each cover only the versions of one function.",
  });
  return made;
}
