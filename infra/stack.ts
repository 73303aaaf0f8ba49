import { CfnOutput, Stack, type StackProps } from "aws-cdk-lib";
import type { Construct } from "constructs";
import { Stowplan, type StowplanProps } from "./stowplan.ts";

/** The service alone in a stack, with the outputs that its users need. */
export class StowplanStack extends Stack {
  readonly service: Stowplan;

  constructor(scope: Construct, id: string, props: StackProps & StowplanProps = {}) {
    super(scope, id, { description: "stowplan: container-ship stowage planning", ...props });
    // W3005 is a DependsOn that a reference already implies. The CDK writes one for every role, and it is harmless.
    this.addMetadata("cfn-lint", { config: { ignore_checks: ["W3005"] } });
    this.service = new Stowplan(this, "Service", props);
    const { url, inbox, outbox, table, alarms } = this.service;
    new CfnOutput(this, "Url", { value: url, description: "For STOWPLAN_URL" });
    new CfnOutput(this, "Inbox", { value: inbox.bucketName, description: "Drop messages in this bucket" });
    new CfnOutput(this, "Outbox", { value: outbox.bucketName, description: "Approved files arrive in this bucket" });
    new CfnOutput(this, "Table", { value: table.tableName, description: "Holds every voyage, message and plan" });
    new CfnOutput(this, "Alarms", { value: alarms.topicArn, description: "Subscribe to hear of failures" });
  }
}
