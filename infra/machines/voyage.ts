import { Duration, Validations } from "aws-cdk-lib";
import { PolicyStatement } from "aws-cdk-lib/aws-iam";
import type { Function as Lambda } from "aws-cdk-lib/aws-lambda";
import * as sfn from "aws-cdk-lib/aws-stepfunctions";
import { EventBridgePutEvents, LambdaInvoke } from "aws-cdk-lib/aws-stepfunctions-tasks";
import { Construct } from "constructs";
import type { Functions } from "../functions.ts";
import { ask, BACK_OFF, handOver, machine, TASK_PAYLOAD, tell, WHILE_THROTTLED } from "./states.ts";

/** One terminal call: from the departure before it to its own. NextStep reads the table and says what is due. */
function terminalCall(scope: Construct, functions: Functions): sfn.IChainable {
  const nextStep = ask(scope, "NextStep", functions.nextStep);
  const plan = tell(scope, "Plan", functions.planCall);
  const gather = new sfn.Wait(scope, "GatherBurst", { time: sfn.WaitTime.duration(Duration.seconds(1)) });

  const awaitChange = new LambdaInvoke(scope, "AwaitChange", {
    lambdaFunction: functions.awaitChange,
    integrationPattern: sfn.IntegrationPattern.WAIT_FOR_TASK_TOKEN,
    payload: sfn.TaskInput.fromObject({ ...TASK_PAYLOAD, token: sfn.JsonPath.taskToken }),
    taskTimeout: sfn.Timeout.at("$.seconds"),
    retryOnServiceExceptions: false,
    resultPath: sfn.JsonPath.DISCARD,
  });
  // The timeout is the clock. A retry would wait the full time again, so it is caught at once.
  awaitChange
    .addRetry({ errors: [sfn.Errors.TIMEOUT], maxAttempts: 0 })
    .addRetry(WHILE_THROTTLED)
    .addRetry(BACK_OFF);
  awaitChange.addCatch(nextStep, { errors: [sfn.Errors.TIMEOUT], resultPath: "$.timedOut" });

  const announce = new EventBridgePutEvents(scope, "Announce", {
    entries: [
      {
        source: "stowplan",
        detailType: sfn.JsonPath.stringAt("$.detailType"),
        detail: sfn.TaskInput.fromJsonPathAt("$.detail"),
      },
    ],
    taskTimeout: sfn.Timeout.duration(Duration.minutes(1)),
    resultPath: sfn.JsonPath.DISCARD,
  });
  announce.addRetry(BACK_OFF);

  const due = new sfn.Choice(scope, "WhatIsDue");
  for (const [action, state] of Object.entries({ plan, gather, wait: awaitChange, announce })) {
    due.when(sfn.Condition.stringEquals("$.action", action), state.next(nextStep));
  }
  return nextStep.next(due.otherwise(new sfn.Succeed(scope, "Leave")));
}

/** A rotation is data, so the voyage enters one TerminalCall state once for each call. */
function voyage(scope: Construct, functions: Functions): sfn.IChainable {
  const failure = tell(scope, "RecordFailure", functions.voyageFailure).next(new sfn.Fail(scope, "VoyageFailed"));
  // A Parallel of one branch makes the call one state, with one Catch.
  const call = new sfn.Parallel(scope, "TerminalCall", { outputPath: "$[0]" })
    .branch(terminalCall(scope, functions))
    .addCatch(failure, { resultPath: "$.error" });
  const onward = new sfn.Choice(scope, "WhereNext")
    .when(sfn.Condition.stringEquals("$.action", "nextCall"), call)
    .when(
      sfn.Condition.stringEquals("$.action", "handOver"),
      handOver(scope, ["voyage", "attempt", "announced"], failure),
    )
    .otherwise(new sfn.Succeed(scope, "VoyageEnded"));
  return call.next(onward);
}

export class VoyageMachine extends Construct {
  readonly machine: sfn.StateMachine;

  constructor(scope: Construct, id: string, functions: Functions) {
    super(scope, id);
    this.machine = machine(this, "Voyage", voyage(this, functions));
  }

  grantWake(waker: Lambda): void {
    waker.addToRolePolicy(new PolicyStatement({ actions: ["states:SendTaskSuccess"], resources: ["*"] }));
    Validations.of(waker.role ?? waker).acknowledge({
      id: "AwsSolutions-IAM5[Resource::*]",
      reason: "SendTaskSuccess is addressed by a task token, which only the table holds, and not by a resource.",
    });
  }
}
