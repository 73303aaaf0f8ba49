import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import validateDefinition from "asl-validator";
import { App, Stack } from "aws-cdk-lib";
import { Template } from "aws-cdk-lib/assertions";
import { Table } from "aws-cdk-lib/aws-dynamodb";
import { Key } from "aws-cdk-lib/aws-kms";
import { Queue } from "aws-cdk-lib/aws-sqs";
import { AwsSolutionsChecks } from "cdk-nag";
import { expect, test } from "vitest";
import { Stowplan, StowplanStack } from "../../../infra/index.ts";
import { readStack } from "../../../infra/local/template.ts";
import { assetPath } from "../../../src/assets.ts";
import { scratch } from "../../support/scratch.ts";
import { lacksTool } from "./tools.ts";

const resourcesIn = (file: string) => Object.keys(JSON.parse(readFileSync(file, "utf8")).Resources);

test("cdk synth gives the stack that the local host runs", () => {
  const out = scratch();
  const env = {
    ...process.env,
    AWS_ACCESS_KEY_ID: "",
    AWS_PROFILE: "",
    AWS_SHARED_CREDENTIALS_FILE: join(out, "none"),
    AWS_CONFIG_FILE: join(out, "none"),
  };
  const { status, stderr } = spawnSync("npx", ["cdk", "synth", "--quiet", "--output", out], {
    env,
    encoding: "utf8",
  });
  expect(status, stderr).toBe(0);
  expect(resourcesIn(join(out, "Stowplan.template.json"))).toEqual(resourcesIn(assetPath("template.json")));
});

test("asl-validator passes both definitions", () => {
  const results = [...readStack().machines.values()].map((definition) => validateDefinition(JSON.parse(definition)));
  expect(results.map(({ errors }) => errors)).toEqual([[], []]);
});

test("cdk-nag finds nothing in the stack, though it finds a careless queue beside it", () => {
  const app = new App({ outdir: scratch() });
  new Queue(new StowplanStack(app, "Stowplan"), "Careless");
  const { violations } = new AwsSolutionsChecks(app).validateScope(app);
  const found = violations.flatMap(({ ruleName, violatingResources }) =>
    violatingResources.map(({ constructPath }) => `${constructPath} ${ruleName}`),
  );
  expect(found.sort()).toEqual([
    "Stowplan/Careless/Resource AwsSolutions-SQS3",
    "Stowplan/Careless/Resource AwsSolutions-SQS4",
  ]);
});

test("every function may use the key of a customer's table, and removal can be set to run daily", () => {
  const stack = new Stack(new App({ outdir: scratch() }), "Own");
  const keyArn = "arn:aws:kms:us-east-1:123456789012:key/own";
  const encryptionKey = Key.fromKeyArn(stack, "Key", keyArn);
  const table = Table.fromTableAttributes(stack, "Table", { tableName: "own", encryptionKey });
  new Stowplan(stack, "Planner", { table, removeAfterDays: 90 });
  const template = Template.fromStack(stack);
  const all = (type) => Object.values(template.findResources(`AWS::${type}`)).map(({ Properties }) => Properties);
  const decrypts = ({ Action, Resource }) => Action.includes("kms:Decrypt") && Resource === keyArn;
  const allowed = all("IAM::Policy").filter(({ PolicyDocument }) => PolicyDocument.Statement.some(decrypts));
  const roles = all("Lambda::Function").map(({ Role }) => Role["Fn::GetAtt"][0]);
  expect(allowed.map(({ Roles }) => Roles[0].Ref).sort()).toEqual(roles.sort());
  expect(all("Events::Rule").filter((rule) => rule.ScheduleExpression)).toMatchObject([
    { ScheduleExpression: "rate(1 day)", Targets: [{ Input: '{"days":90}' }] },
  ]);
});

test.skipIf(lacksTool("cfn-lint", "cfn-lint", "--version"))("cfn-lint passes the template", () => {
  const { status, stdout } = spawnSync("cfn-lint", ["--template", assetPath("template.json")], { encoding: "utf8" });
  expect(status, stdout).toBe(0);
});
