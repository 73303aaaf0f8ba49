import type { S3Client } from "@aws-sdk/client-s3";
import { CLIENT_SETTINGS } from "../aws-clients.ts";

/** Where approved files go: a bucket, which the local host keeps as a folder. */
export class Outbox {
  private client?: S3Client;

  constructor(private readonly bucket: string | undefined) {}

  async put(key: string, content: string, type: string): Promise<void> {
    // Few requests need it, and it would slow every cold start.
    const { PutObjectCommand, S3Client } = await import("@aws-sdk/client-s3");
    this.client ??= new S3Client(CLIENT_SETTINGS);
    const object = { Bucket: this.bucket, Key: key, Body: Buffer.from(content), ContentType: type };
    await this.client.send(new PutObjectCommand(object));
  }
}
