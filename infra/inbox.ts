import { Duration, Validations } from "aws-cdk-lib";
import { Rule } from "aws-cdk-lib/aws-events";
import { LambdaFunction } from "aws-cdk-lib/aws-events-targets";
import { PolicyStatement } from "aws-cdk-lib/aws-iam";
import type { Function as Lambda } from "aws-cdk-lib/aws-lambda";
import { SqsDestination } from "aws-cdk-lib/aws-lambda-destinations";
import type { Bucket } from "aws-cdk-lib/aws-s3";
import { Queue, QueueEncryption } from "aws-cdk-lib/aws-sqs";
import { Construct } from "constructs";
import { mailBucket } from "./mail-bucket.ts";

/** A bucket whose new objects are delivered as messages. */
export class Inbox extends Construct {
  readonly bucket: Bucket;
  /** The events of files that could not be delivered after all retries. The files stay in the bucket. */
  readonly undelivered: Queue;

  constructor(scope: Construct, id: string, handler: Lambda) {
    super(scope, id);
    this.bucket = mailBucket(this);
    this.undelivered = new Queue(this, "Undelivered", {
      encryption: QueueEncryption.SQS_MANAGED,
      enforceSSL: true,
      retentionPeriod: Duration.days(14),
    });

    const detail = { bucket: { name: [this.bucket.bucketName] } };
    new Rule(this, "Dropped", {
      eventPattern: { source: ["aws.s3"], detailType: ["Object Created"], detail },
      targets: [new LambdaFunction(handler, { deadLetterQueue: this.undelivered })],
    });
    handler.configureAsyncInvoke({ onFailure: new SqsDestination(this.undelivered) });
    const resources = [this.bucket.arnForObjects("*")];
    handler.addToRolePolicy(new PolicyStatement({ actions: ["s3:GetObject", "s3:GetObjectVersion"], resources }));

    Validations.of(handler.role ?? handler).acknowledge({
      id: "AwsSolutions-IAM5",
      reason: "It reads whatever is dropped in the inbox, under any key.",
    });
    Validations.of(this.undelivered).acknowledge({ id: "AwsSolutions-SQS3", reason: "This is the dead-letter queue." });
  }
}
