import { Duration, Validations } from "aws-cdk-lib";
import type { ITable } from "aws-cdk-lib/aws-dynamodb";
import { Role, ServicePrincipal } from "aws-cdk-lib/aws-iam";
import { Architecture, Code, Function as Lambda, Runtime } from "aws-cdk-lib/aws-lambda";
import type { ILogGroup } from "aws-cdk-lib/aws-logs";
import { Construct } from "constructs";
import { assetPath } from "../src/assets.ts";
import { LONGEST_SECONDS, ONE_VCPU_MB } from "./lambda-limits.ts";

interface FunctionsProps {
  table: ITable;
  logs: ILogGroup;
  plannerMemoryMb: number;
}

interface Needs {
  seconds: number;
  memoryMb: number;
  /** What it does to the table. */
  actions: string[];
}

const WRITE = ["GetItem", "Query", "PutItem"];
/** Whoever keeps a logbook adds to the index of containers, and replaces snapshots. */
const KEEP_LOGBOOKS = [...WRITE, "UpdateItem", "DeleteItem"];

/** One function for each file of functions/, each with a role of its own. */
export class Functions extends Construct {
  readonly api: Lambda;
  readonly inbox: Lambda;
  readonly nextStep: Lambda;
  readonly awaitChange: Lambda;
  readonly planCall: Lambda;
  readonly voyageFailure: Lambda;
  readonly removeEnded: Lambda;
  readonly fleetPage: Lambda;
  readonly fleetVoyage: Lambda;
  readonly fleetFailure: Lambda;

  constructor(scope: Construct, id: string, { table, logs, plannerMemoryMb }: FunctionsProps) {
    super(scope, id);
    Validations.of(this).acknowledge({
      id: "AwsSolutions-L1",
      reason: "The runtime is fixed at Node 24, a long-term release, so that an upgrade of the CDK does not change it.",
    });
    const code = Code.fromAsset(assetPath("handlers"));
    const define = (file: string, { seconds, memoryMb, actions }: Needs): Lambda => {
      const role = new Role(this, `${file}-role`, { assumedBy: new ServicePrincipal("lambda.amazonaws.com") });
      logs.grantWrite(role);
      table.grant(role, ...actions.map((action) => `dynamodb:${action}`));
      // `grant` leaves out the table's key. DynamoDB uses the caller's rights on it to open the key that it keeps.
      table.encryptionKey?.grant(role, "kms:Decrypt", "kms:DescribeKey");
      return new Lambda(this, file, {
        code,
        handler: `${file}.handler`,
        runtime: Runtime.NODEJS_24_X,
        architecture: Architecture.ARM_64,
        memorySize: memoryMb,
        timeout: Duration.seconds(seconds),
        environment: { TABLE: table.tableName },
        logGroup: logs,
        role,
      });
    };
    const planner = { seconds: LONGEST_SECONDS, memoryMb: plannerMemoryMb, actions: KEEP_LOGBOOKS };
    const reader = { seconds: 120, memoryMb: ONE_VCPU_MB, actions: KEEP_LOGBOOKS };
    const clerk = { seconds: 60, memoryMb: 512 };

    // An HTTP API waits 30 s for its answer.
    this.api = define("api", { ...reader, seconds: 29 });
    this.inbox = define("inbox", { ...reader, seconds: LONGEST_SECONDS });
    this.nextStep = define("next-step", reader);
    this.awaitChange = define("await-change", { ...clerk, actions: ["Query", "PutItem", "DeleteItem"] });
    this.planCall = define("plan-call", planner);
    this.voyageFailure = define("voyage-failure", reader);
    this.removeEnded = define("remove-ended", {
      ...reader,
      seconds: LONGEST_SECONDS,
      actions: [...WRITE, "DeleteItem"],
    });
    this.fleetPage = define("fleet-page", { ...clerk, actions: WRITE });
    this.fleetVoyage = define("fleet-voyage", { ...planner, actions: ["GetItem", "PutItem"] });
    this.fleetFailure = define("fleet-failure", { ...clerk, actions: ["GetItem", "PutItem"] });
  }
}
