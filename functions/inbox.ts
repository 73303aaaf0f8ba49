import { GetObjectCommand, S3Client } from "@aws-sdk/client-s3";
import type { S3ObjectCreatedNotificationEvent } from "aws-lambda";
import { CLIENT_SETTINGS } from "../src/service/aws-clients.ts";
import { receiveDropped } from "../src/service/messages/inbox.ts";
import { service, wrap } from "./lib/wrap.ts";

const s3 = new S3Client(CLIENT_SETTINGS);

async function read({ bucket, object }: S3ObjectCreatedNotificationEvent["detail"]): Promise<Uint8Array> {
  // The version is named, in case the key has been used again since.
  const get = (Key: string) =>
    s3.send(new GetObjectCommand({ Bucket: bucket.name, Key, VersionId: object["version-id"] }));
  // S3 URL-encodes the key in its other notifications, and does not document whether it does so for EventBridge.
  const { Body } = await get(object.key).catch(() => get(decodeURIComponent(object.key.replaceAll("+", " "))));
  return (await Body?.transformToByteArray()) ?? new Uint8Array();
}

export const handler = wrap(({ detail }: S3ObjectCreatedNotificationEvent, msLeft, now) => {
  const file = { name: detail.object.key, size: detail.object.size, read: () => read(detail) };
  return receiveDropped(service, file, now, msLeft);
});
