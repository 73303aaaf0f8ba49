import { Duration, Names, Stack } from "aws-cdk-lib";
import type { HttpApi } from "aws-cdk-lib/aws-apigatewayv2";
import { type Metric, TreatMissingData } from "aws-cdk-lib/aws-cloudwatch";
import { SnsAction } from "aws-cdk-lib/aws-cloudwatch-actions";
import { PolicyStatement, ServicePrincipal } from "aws-cdk-lib/aws-iam";
import { FilterPattern, type LogGroup } from "aws-cdk-lib/aws-logs";
import { Topic } from "aws-cdk-lib/aws-sns";
import type { IQueue } from "aws-cdk-lib/aws-sqs";
import type { StateMachine } from "aws-cdk-lib/aws-stepfunctions";
import { Construct } from "constructs";

interface AlarmsProps {
  api: HttpApi;
  machines: StateMachine[];
  logs: LogGroup;
  undelivered: IQueue;
}

const EACH_MINUTE = { period: Duration.minutes(1), statistic: "Sum" };

export class Alarms extends Construct {
  readonly topic: Topic;

  constructor(scope: Construct, id: string, { api, machines, logs, undelivered }: AlarmsProps) {
    super(scope, id);
    this.topic = new Topic(this, "Topic", { enforceSSL: true });
    // The policy that enforces TLS replaces the default one, which let CloudWatch publish.
    this.topic.addToResourcePolicy(
      new PolicyStatement({
        principals: [new ServicePrincipal("cloudwatch.amazonaws.com")],
        actions: ["sns:Publish"],
        resources: [this.topic.topicArn],
        conditions: { StringEquals: { "aws:SourceAccount": Stack.of(this).account } },
      }),
    );

    for (const machine of machines) {
      const { id: name } = machine.node;
      const execution = `A ${name.toLowerCase()}'s execution`;
      this.raise(`${name}Failed`, machine.metricFailed(EACH_MINUTE), `${execution} failed`);
      this.raise(`${name}TimedOut`, machine.metricTimedOut(EACH_MINUTE), `${execution} timed out`);
      this.raise(`${name}Aborted`, machine.metricAborted(EACH_MINUTE), `${execution} was stopped`);
    }
    const logged = (name: string, event: string): Metric =>
      logs
        .addMetricFilter(name, {
          filterPattern: FilterPattern.stringValue("$.event", "=", event),
          metricNamespace: "stowplan",
          metricName: `${Names.uniqueId(this)}${name}`,
        })
        .metric(EACH_MINUTE);
    this.raise(
      "PlanBreaksRule",
      logged("BrokenPlans", "plan breaks a rule"),
      "A stored plan breaks a rule: the log names it",
    );
    this.raise(
      "MessageNotAccepted",
      logged("UnacceptedMessages", "message not accepted"),
      "A message was not accepted: `stowplan messages` says why",
    );
    this.raise("ApiFailed", api.metricServerError(EACH_MINUTE), "The API answered with a status of 500 or more");
    this.raise(
      "InboxUndelivered",
      undelivered.metricApproximateNumberOfMessagesVisible(),
      "A file in the inbox was not delivered",
    );
  }

  private raise(id: string, metric: Metric, alarmDescription: string): void {
    const options = { threshold: 1, evaluationPeriods: 1, treatMissingData: TreatMissingData.NOT_BREACHING };
    metric.createAlarm(this, id, { ...options, alarmDescription }).addAlarmAction(new SnsAction(this.topic));
  }
}
