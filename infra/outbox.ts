import { Validations } from "aws-cdk-lib";
import { PolicyStatement } from "aws-cdk-lib/aws-iam";
import type { Function as Lambda } from "aws-cdk-lib/aws-lambda";
import type { Bucket } from "aws-cdk-lib/aws-s3";
import { Construct } from "constructs";
import { mailBucket } from "./mail-bucket.ts";

/** A bucket that takes the files of each approved plan. */
export class Outbox extends Construct {
  readonly bucket: Bucket;

  constructor(scope: Construct, id: string, senders: Lambda[]) {
    super(scope, id);
    this.bucket = mailBucket(this);
    for (const sender of senders) {
      sender.addEnvironment("OUTBOX", this.bucket.bucketName);
      sender.addToRolePolicy(
        new PolicyStatement({ actions: ["s3:PutObject"], resources: [this.bucket.arnForObjects("*")] }),
      );
      Validations.of(sender.role ?? sender).acknowledge({
        id: "AwsSolutions-IAM5",
        reason: "It writes approved files to the outbox, under each voyage's own key.",
      });
    }
  }
}
