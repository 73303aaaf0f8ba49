import { Duration, RemovalPolicy } from "aws-cdk-lib";
import type { HttpApi } from "aws-cdk-lib/aws-apigatewayv2";
import { AttributeType, BillingMode, type ITable, Table, TableEncryption } from "aws-cdk-lib/aws-dynamodb";
import { Rule, RuleTargetInput, Schedule } from "aws-cdk-lib/aws-events";
import { LambdaFunction } from "aws-cdk-lib/aws-events-targets";
import { Grant, type IGrantable } from "aws-cdk-lib/aws-iam";
import { LogGroup, RetentionDays } from "aws-cdk-lib/aws-logs";
import type { IBucket } from "aws-cdk-lib/aws-s3";
import type { ITopic } from "aws-cdk-lib/aws-sns";
import { Construct } from "constructs";
import { Alarms } from "./alarms.ts";
import { Api } from "./api.ts";
import { Functions } from "./functions.ts";
import { Inbox } from "./inbox.ts";
import { FleetMachine } from "./machines/fleet.ts";
import { VoyageMachine } from "./machines/voyage.ts";
import { Outbox } from "./outbox.ts";

export interface StowplanProps {
  /** A table restored from a backup, or kept from an earlier stack. A new one if absent. */
  table?: ITable;
  /** Of the functions that search. Lambda gives one vCPU for each 1,769 MB. Default 3,008, which any account allows. */
  plannerMemoryMb?: number;
  /** Deletes each voyage this many days after it ended or was imported. By default all are kept. */
  removeAfterDays?: number;
}

function newTable(scope: Construct): Table {
  return new Table(scope, "Table", {
    partitionKey: { name: "pk", type: AttributeType.STRING },
    sortKey: { name: "sk", type: AttributeType.STRING },
    billingMode: BillingMode.PAY_PER_REQUEST,
    encryption: TableEncryption.AWS_MANAGED,
    pointInTimeRecoverySpecification: { pointInTimeRecoveryEnabled: true },
    deletionProtection: true,
    removalPolicy: RemovalPolicy.RETAIN,
  });
}

function removeDaily(scope: Construct, { removeEnded }: Functions, days: number): void {
  if (!(days >= 1)) throw new RangeError(`removeAfterDays is ${days}, and must be 1 or more`);
  new Rule(scope, "RemoveEnded", {
    schedule: Schedule.rate(Duration.days(1)),
    targets: [new LambdaFunction(removeEnded, { event: RuleTargetInput.fromObject({ days }) })],
  });
}

/** The whole service: table, functions, state machines, API, inbox, outbox and alarms. */
export class Stowplan extends Construct {
  readonly table: ITable;
  readonly api: HttpApi;
  readonly url: string;
  readonly inbox: IBucket;
  readonly outbox: IBucket;
  readonly alarms: ITopic;

  constructor(scope: Construct, id: string, { table, plannerMemoryMb = 3008, removeAfterDays }: StowplanProps = {}) {
    super(scope, id);
    this.table = table ?? newTable(this);
    const logs = new LogGroup(this, "Logs", { retention: RetentionDays.THREE_MONTHS });
    const functions = new Functions(this, "Functions", { table: this.table, logs, plannerMemoryMb });
    const voyages = new VoyageMachine(this, "Voyages", functions);
    const fleets = new FleetMachine(this, "Fleets", functions);

    const { api, inbox } = functions;
    api.addEnvironment("VOYAGE_MACHINE", voyages.machine.stateMachineArn);
    api.addEnvironment("FLEET_MACHINE", fleets.machine.stateMachineArn);
    voyages.machine.grantStartExecution(api);
    fleets.machine.grantStartExecution(api);
    for (const waker of [api, inbox, functions.awaitChange]) voyages.grantWake(waker);

    if (removeAfterDays !== undefined) removeDaily(this, functions, removeAfterDays);

    this.api = new Api(this, "Api", api).http;
    this.url = this.api.apiEndpoint;
    const { bucket, undelivered } = new Inbox(this, "Inbox", inbox);
    this.inbox = bucket;
    this.outbox = new Outbox(this, "Outbox", [api, functions.nextStep]).bucket;
    this.alarms = new Alarms(this, "Alarms", {
      api: this.api,
      machines: [voyages.machine, fleets.machine],
      logs,
      undelivered,
    }).topic;
  }

  /** Lets a user or role call every route. */
  grantUse(grantee: IGrantable): Grant {
    const resourceArns = [this.api.arnForExecuteApi()];
    return Grant.addToPrincipal({ grantee, actions: ["execute-api:Invoke"], resourceArns });
  }

  /** Lets a user or role read everything, and change nothing. */
  grantView(grantee: IGrantable): Grant {
    const resourceArns = [this.api.arnForExecuteApi("GET")];
    return Grant.addToPrincipal({ grantee, actions: ["execute-api:Invoke"], resourceArns });
  }
}
