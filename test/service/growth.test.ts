/** What a message reads must not grow with the voyage's past, with the other voyages, or with the messages that wait. */
import { expect, test, vi } from "vitest";
import { removeVoyage } from "../../src/service/archive/remove.ts";
import { releaseAwaiting } from "../../src/service/messages/deliver.ts";
import { receive } from "../../src/service/messages/receive.ts";
import { cancelVoyage, retryVoyage, submitVoyage } from "../../src/service/voyage/lifecycle.ts";
import { openTable } from "../store/support.ts";
import { box } from "../support/build.ts";
import { at, bytes, feeder, HOUR } from "./support.ts";

vi.mock("../../src/service/log.ts");

const NOW = Date.parse("2027-01-01T00:00:00Z");
const plenty = () => Infinity;
const send = async (service, message, now = NOW) =>
  (await receive(service, { name: "message", bytes: bytes(message) }, now, plenty)).receipts[0];
const submit = (service, id, fields = {}) => submitVoyage(service, feeder(id, NOW, fields), {}, NOW);
const weigh = (id: string, voyage?: string) => ({ update: "weigh", voyage, cargo: [{ id, weightKg: 7000 }] });
const stateOf = (service, id) => service.logbooks.use(id, (logbook) => logbook.state());

test("a cold start reads only the end of the log, and comes to the state that all of it gives", async () => {
  const { cold, itemsRead } = await openTable();
  const warm = cold();
  await submit(warm, "V");
  const book = (n: number, minute = n) => ({
    update: "add",
    voyage: "V",
    reference: `M${n}`,
    sentAt: at(NOW + minute * 60_000),
    cargo: [box(`BK${n % 20}`, { count: 1 })],
  });
  for (let n = 0; n < 104; n++) await send(warm, book(n));

  // It is meant before others that are in the snapshot, so it needs the steps that led there.
  const late = { ...book(500, 50.5), update: "replace", amends: "M3" };
  const read = await itemsRead(/^log#/, async () => expect((await send(cold(), late)).outcome).toBe("accepted"));
  expect(read).toBeLessThan(20);
  expect(await itemsRead(/^log#/, () => stateOf(cold(), "V"))).toBeLessThan(20);
  expect(await send(cold(), book(7))).toMatchObject({ outcome: "repeat", revision: 9 });

  const fromSnapshot = await stateOf(cold(), "V");
  expect((await warm.items.page("snapshots", "V")).items).toHaveLength(1);
  // A snapshot that cannot be read is passed over.
  await warm.items.clear("snapshot-blobs", "V");
  let replayed: object;
  expect(await itemsRead(/^log#/, async () => (replayed = await stateOf(cold(), "V")))).toBeGreaterThan(105);
  expect(fromSnapshot).toEqual(replayed);
  // A clone would strip an instance of a class of its methods.
  const fields = { ...replayed, history: { ...replayed.history } };
  expect(structuredClone(fields)).toStrictEqual(fields);
});

test("a warm handler does not take a new voyage for the removed one of its id", async () => {
  const { cold } = await openTable();
  const [warm, other] = [cold(), cold()];
  await submit(warm, "V");
  await send(warm, weigh("V1", "V"));
  await cancelVoyage(other, "V", NOW);
  await removeVoyage(other, "V", plenty);
  await submit(other, "V", { cargo: [box("NEW")] });
  for (const id of ["N2", "N3"]) await send(other, { update: "add", voyage: "V", cargo: [box(id)] });
  expect(await warm.logbooks.use("V", ({ manifest }) => [...manifest.entries.keys()])).toEqual(["NEW", "N2", "N3"]);
});

test("a message that names only a container loads only the voyage that has it", async () => {
  const { cold, itemsRead } = await openTable();
  const warm = cold();
  for (const id of ["A", "B", "C", "D"])
    await submit(warm, id, { cargo: [box(`${id}1`), box(`${id}K`, { count: 2 })] });
  await send(warm, { update: "add", voyage: "C", cargo: [box("LATER")] });
  for (const id of ["C1", "CK/2", "LATER"]) {
    const deliver = async () =>
      expect(await send(cold(), weigh(id))).toMatchObject({ outcome: "accepted", voyage: "C" });
    expect(await itemsRead(/#[ABD]$/, deliver)).toBe(0);
  }

  const lighter = { update: "weigh", cargo: [{ id: "LATER", weightKg: 6000 }] };
  await cancelVoyage(warm, "C", NOW);
  expect((await send(cold(), lighter)).outcome).toBe("unmatched");
  await retryVoyage(warm, "C", NOW);
  expect(await releaseAwaiting(cold(), "C", NOW)).toMatchObject([{ outcome: "accepted", voyage: "C" }]);
});

test("a voyage that was left in the index claims nothing once it has ended, or is removed", async () => {
  const service = (await openTable()).cold();
  for (const id of ["OLD", "NEW"]) await submit(service, id, { cargo: [box("C1"), box("C2")] });
  await cancelVoyage(service, "OLD", NOW);
  await service.containers.add("OLD", ["C1"]);
  expect(await send(service, weigh("C1"))).toMatchObject({ outcome: "accepted", voyage: "NEW" });
  await removeVoyage(service, "OLD", plenty);
  await service.containers.add("OLD", ["C2"]);
  expect(await send(service, weigh("C2"))).toMatchObject({ outcome: "accepted", voyage: "NEW" });
});

test("messages that wait are not read again until what they wait for comes, and stay listed when they lapse", async () => {
  const { cold, itemsRead } = await openTable();
  const service = cold();
  await submit(service, "V");
  for (let n = 0; n < 6; n++)
    for (const voyage of ["V", undefined]) await send(service, weigh(`${voyage}-${n}`, voyage));

  const add = (id) => ({ update: "add", voyage: "V", cargo: [box(id)] });
  expect(await itemsRead(/^await/, () => releaseAwaiting(cold(), "V", NOW))).toBe(1);
  expect(await itemsRead(/^await/, () => send(cold(), add("OTHER")))).toBe(1);
  for (const id of ["V-2", "undefined-4"]) {
    expect(await itemsRead(/^await/, () => send(cold(), add(id)))).toBeLessThan(6);
    expect(await service.logbooks.use("V", ({ manifest }) => manifest.entries.get(id).weightKg)).toBe(7000);
  }

  await submit(service, "NEXT-YEAR", { cargo: [box("undefined-5")] });
  expect(await releaseAwaiting(service, "NEXT-YEAR", NOW + 365 * 24 * HOUR)).toEqual([]);
  expect(await service.mailbox.awaiting()).toEqual([]);
  expect((await service.mailbox.unaccepted()).items).toHaveLength(10);
});

test.each(["V", undefined])(
  "a container that comes just as its weight is being kept frees it (to %s)",
  async (voyage) => {
    const { cold } = await openTable();
    const service = cold();
    await submit(service, "V");
    const keep = service.mailbox.keep.bind(service.mailbox);
    service.mailbox.keep = async (...parameters) => {
      await send(cold(), { update: "add", voyage: "V", cargo: [box("RACED")] });
      await keep(...parameters);
    };
    expect(await send(service, weigh("RACED", voyage))).toMatchObject({ outcome: "accepted", revision: 3 });
    expect((await service.mailbox.unaccepted()).items).toEqual([]);
  },
);
