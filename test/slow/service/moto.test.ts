import { CreateBucketCommand, GetObjectCommand, ListObjectsV2Command, PutObjectCommand } from "@aws-sdk/client-s3";
import { GetExecutionHistoryCommand, ListExecutionsCommand } from "@aws-sdk/client-sfn";
import { describe, expect, test, vi } from "vitest";
import { at, bytes, edifact, feeder, loads, QUICK } from "../../service/support.ts";
import { deployOnMoto } from "./moto.ts";
import { lacksTool } from "./tools.ts";

const PATIENCE = { timeout: 180_000, interval: 500 };

// Moto fails to start a second execution, so each test has a moto of its own.
describe.skipIf(lacksTool("moto", "python3", "-c", "import moto.server"))("on moto", () => {
  test("the same definitions and bundled handlers run a voyage, from the inbox to the outbox", async () => {
    const { stack, lambdas, client, sfn, s3 } = await deployOnMoto();
    await client.submit(feeder("M", Date.now(), { planAheadHours: 0.0005, departureWaitHours: 0.0005 }), QUICK);
    expect(await client.planned("M", 1)).toMatchObject({ state: "active" });

    // A file in the bucket wakes an execution that would otherwise wait for a day.
    const Body = edifact("COPRAR", "M", "45+L2+2", ["EQD+CN+NEW+42G1++2+5", "LOC+11+B", "MEA+AAE+VGM+KGM:12000"]);
    await s3.send(new CreateBucketCommand({ Bucket: "inbox" }));
    await s3.send(new PutObjectCommand({ Bucket: "inbox", Key: "in/a b.edi", Body }));
    const detail = { bucket: { name: "inbox" }, object: { key: "in/a+b.edi", size: Body.length } };
    await lambdas.invoke(stack.inbox, { time: at(Date.now()), detail });
    await client.planned("M", 2);
    expect(loads((await client.plan("M")).plan)).toHaveProperty("NEW");

    const Bucket = stack.functions.get(stack.api).environment.OUTBOX;
    await s3.send(new CreateBucketCommand({ Bucket }));
    const { files } = await client.desk.approve("M", 1);
    const { Contents } = await s3.send(new ListObjectsV2Command({ Bucket }));
    expect(Contents.map(({ Key }) => Key).sort()).toEqual(files.toSorted());
    const movins = await s3.send(new GetObjectCommand({ Bucket, Key: files.find((name) => /movins/.test(name)) }));
    expect(movins.ContentType).toBe("application/edifact");
    expect(await movins.Body.transformToString()).toMatch(/^UN[AB].*EQD\+CN\+NEW.*UNZ[^']*'\s*$/s);

    const calls = ["A", "B", "C"].map((port, call) => ({
      port,
      eta: at(Date.now() + 6000 * (call + 1)),
      movesPerHour: 3600,
    }));
    await client.send("schedule", bytes({ update: "schedule", voyage: "M", calls }));
    const stateMachineArn = [...stack.machines.keys()].find((arn) => /VoyagesVoyage/.test(arn));
    const { executionArn, status } = await vi.waitUntil(async () => {
      const { executions } = await sfn.send(new ListExecutionsCommand({ stateMachineArn }));
      return executions.find((execution) => execution.status !== "RUNNING");
    }, PATIENCE);
    expect([status, (await client.status("M")).state]).toEqual(["SUCCEEDED", "completed"]);
    const { events } = await sfn.send(new GetExecutionHistoryCommand({ executionArn }));
    expect(events.filter((event) => event.stateEnteredEventDetails?.name === "TerminalCall")).toHaveLength(3);
    const announced = events.flatMap(({ taskScheduledEventDetails: task }) =>
      task?.resource === "putEvents" ? JSON.parse(task.parameters).Entries : [],
    );
    expect(announced.filter(({ DetailType }) => DetailType === "Plan Approved")).toHaveLength(1);
    expect((await client.plans("M")).flatMap(({ issued }) => issued).reverse()).toEqual([0, 1, 2]);
  });

  test("and a fleet", async () => {
    const { client } = await deployOnMoto();
    for (const index of [0, 1, 2]) await client.addToFleet("F", index, feeder(`F${index}`, 0));
    expect(await client.planFleet("F", QUICK)).toMatchObject({ state: "completed", summary: { planned: 3 } });
  });
});
