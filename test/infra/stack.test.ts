import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readStack } from "../../infra/local/template.ts";
import { assetPath } from "../../src/assets.ts";

const { Resources } = JSON.parse(readFileSync(assetPath("template.json"), "utf8"));
const all = (type: string) => Object.values(Resources).filter(({ Type }) => Type === `AWS::${type}`);
const properties = (type: string) => all(type).map(({ Properties }) => Properties);

test("every route needs IAM authorisation, and the rate is limited", () => {
  expect(properties("ApiGatewayV2::Route")).toMatchObject([{ AuthorizationType: "AWS_IAM" }]);
  expect(properties("ApiGatewayV2::Stage")).toMatchObject([{ DefaultRouteSettings: { ThrottlingRateLimit: 500 } }]);
});

test("the data is encrypted, can be recovered, and outlives the stack", () => {
  const Properties = {
    SSESpecification: { SSEEnabled: true },
    PointInTimeRecoverySpecification: { PointInTimeRecoveryEnabled: true },
  };
  expect(all("DynamoDB::Table")).toMatchObject([{ DeletionPolicy: "Retain", Properties }]);
  const bucket = { DeletionPolicy: "Retain", Properties: { BucketEncryption: {} } };
  expect(all("S3::Bucket")).toMatchObject([bucket, bucket]);
});

test("each function has a role of its own, and no role may do everything or scan the table", () => {
  const roles = properties("Lambda::Function").map(({ Role }) => Role["Fn::GetAtt"][0]);
  expect(new Set(roles).size).toBe(10);
  const actions = properties("IAM::Policy").flatMap(({ PolicyDocument }) =>
    PolicyDocument.Statement.flatMap(({ Action }) => Action),
  );
  expect(actions).toContain("dynamodb:PutItem");
  expect(actions.filter((action) => /\*|Scan/.test(action))).toEqual([]);
  expect(properties("IAM::Role").flatMap(({ ManagedPolicyArns = [] }) => ManagedPolicyArns)).toEqual([]);
});

const statesOf = ({ States }) =>
  Object.values(States).flatMap((state) => [
    state,
    ...[state.ItemProcessor ?? state.Branches ?? []].flat().flatMap(statesOf),
  ]);
const states = [...readStack().machines.values()].flatMap((definition) => statesOf(JSON.parse(definition)));
const tasks = states.filter(({ Type }) => Type === "Task");

test("a throttled function is tried again for longer than many searches take", () => {
  const invocations = tasks.filter(({ Resource }) => Resource.includes("lambda:invoke"));
  expect(invocations).toHaveLength(8);
  for (const { Retry } of invocations) {
    const applies = (name) => name === "Lambda.TooManyRequestsException" || name === "States.ALL";
    const retrier = Retry.find(({ ErrorEquals }) => ErrorEquals.some(applies));
    const { MaxAttempts, IntervalSeconds, BackoffRate, MaxDelaySeconds = Infinity } = retrier;
    const delay = (_, retry) => Math.min(IntervalSeconds * BackoffRate ** retry, MaxDelaySeconds);
    // Full jitter halves each delay, on average.
    const seconds = Array.from({ length: MaxAttempts }, delay).reduce((sum, each) => sum + each / 2, 0);
    expect(seconds / 3600).toBeGreaterThan(11);
  }
});

test("every task has a timeout, and retries with backoff", () => {
  expect(tasks).toHaveLength(11);
  for (const task of tasks) {
    expect(task.TimeoutSeconds ?? task.TimeoutSecondsPath).toBeDefined();
    expect(task.Retry).toContainEqual(expect.objectContaining({ BackoffRate: 2 }));
  }
});

test("executions that fail, time out or are stopped, the API's failures, broken plans and refused messages raise alarms", () => {
  const metrics = properties("CloudWatch::Alarm").map(({ MetricName }) => MetricName);
  for (const end of ["Failed", "TimedOut", "Aborted"]) {
    expect(metrics.filter((name) => name === `Executions${end}`)).toHaveLength(2);
  }
  expect(metrics).toContain("5xx");
  const watched = properties("Logs::MetricFilter").filter((filter) =>
    metrics.includes(filter.MetricTransformations[0].MetricName),
  );
  expect(watched.map(({ FilterPattern }) => FilterPattern)).toEqual([
    '{ $.event = "plan breaks a rule" }',
    '{ $.event = "message not accepted" }',
  ]);
});

test("the access log says which path was asked for", () => {
  expect(properties("ApiGatewayV2::Stage")[0].AccessLogSettings.Format).toContain("$context.path");
});

test("no step takes the time from its state, and nothing is removed unless that is asked for", () => {
  expect(JSON.stringify(tasks)).not.toContain("EnteredTime");
  expect(properties("Events::Rule").filter(({ ScheduleExpression }) => ScheduleExpression)).toEqual([]);
});
