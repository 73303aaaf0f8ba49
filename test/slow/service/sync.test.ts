/** A kill leaves what the system has cached, and a power cut does not. So this reads the system calls themselves. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startServing, TOKEN } from "../../service/serving.ts";
import { feeder, QUICK } from "../../service/support.ts";
import { box } from "../../support/build.ts";
import { scratch } from "../../support/scratch.ts";
import { lacksTool } from "./tools.ts";

const STRACE = [
  ...["strace", "--daemonize", "--follow-forks", "--seccomp-bpf", "--decode-fds=path", "--string-limit=40000"],
  "--trace=write,writev,fsync,fdatasync",
  // A slow disk, which an answer that did not wait would overtake.
  "--inject=fsync,fdatasync:delay_enter=50ms",
];

/** Each with the lines at which it began and ended, which differ where another thread's came between. */
function callsIn(trace: string) {
  const calls = [];
  const latest = new Map();
  for (const [line, text] of trace.split("\n").entries()) {
    const [, thread, name, file] = /^(\d+) +(?:(\w+)\(\d+<(.*?)>|<\.\.\. )/.exec(text) ?? [];
    if (name) calls.push(latest.set(thread, { name, file, text, began: line, ended: Infinity }).get(thread));
    if (latest.has(thread) && !text.endsWith("<unfinished ...>")) latest.get(thread).ended = line;
  }
  return calls;
}

test.skipIf(lacksTool("strace", ...STRACE, "true"))("a receipt leaves only after its write is synced", async () => {
  const trace = join(scratch(), "trace");
  // With io_uring, Node would write files without a system call for each.
  const serving = startServing(scratch(), { UV_USE_IO_URING: "0" }, [], [...STRACE, `--output=${trace}`]);
  const { client, url } = await serving.ready;
  await client.submit(feeder("V", Date.now()), QUICK);
  // Uncompressed, so that the answers can be found in the trace.
  const headers = { authorization: `Bearer ${TOKEN}`, "accept-encoding": "identity" };
  const post = async (path, content) =>
    (await fetch(url + path, { method: "POST", headers, body: JSON.stringify(content) })).json();
  const sent = await post("/messages?name=FIRST-MARK", { update: "add", voyage: "V", cargo: [box("NEW")] });
  expect(sent.receipts).toMatchObject([{ outcome: "accepted" }]);
  await client.caughtUp("V");
  await post("/voyages/V/calls/1/approve", { name: "SECOND-MARK" });
  await serving.kill();

  const calls = callsIn(readFileSync(trace, "utf8"));
  const firstWrite = (file: RegExp, mark: string) =>
    calls.find((call) => file.test(call.file) && call.name.startsWith("write") && call.text.includes(mark));
  const expected = [
    { what: "a message", file: /table\/\d+\.log$/, written: "FIRST-MARK", answer: "FIRST-MARK" },
    { what: "an approval", file: /table\/\d+\.log$/, written: "SECOND-MARK", answer: "SECOND-MARK" },
    { what: "an approved file", file: /outbox\//, written: "MOVINS", answer: "SECOND-MARK" },
  ];
  for (const { what, file, written, answer } of expected) {
    const write = firstWrite(file, written);
    const sync = calls.find((call) => /sync/.test(call.name) && call.file === write.file && call.began > write.ended);
    const receipt = calls.find(
      ({ text }) => /HTTP\/1.1 200/.test(text) && !/x-amz/i.test(text) && text.includes(answer),
    );
    expect(sync?.ended, what).toBeLessThan(receipt.began);
  }
});
