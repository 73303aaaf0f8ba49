import { LIMITS } from "../../model/limits.ts";
import type { Service } from "../service.ts";
import { keepUnreadable, receive } from "./receive.ts";

export interface DroppedFile {
  name: string;
  size: number;
  read(): Promise<Uint8Array>;
}

/** If time runs out the function is run again, and passes quickly over the messages that it has delivered. */
export async function receiveDropped(
  service: Service,
  file: DroppedFile,
  now: number,
  msLeft: () => number,
): Promise<void> {
  const name = file.name.slice(-LIMITS.nameLength);
  if (file.size > LIMITS.fileBytes) {
    const reason = `${name}: the file is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB, and stays in the inbox`;
    await keepUnreadable(service, { name, bytes: new Uint8Array() }, reason, now);
    return;
  }
  const bytes = await file.read();
  for (let skip: number | undefined = 0; skip !== undefined; ) {
    ({ next: skip } = await receive(service, { name, bytes, skip, by: "inbox" }, now, msLeft));
  }
}
