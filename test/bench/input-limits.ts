/** The cost of reading, below the input limits and past them: `npm run bench:input`. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { formatTable } from "../../src/cli/display/table.ts";
import { loadListCsv, loadListXlsx } from "../../src/formats/sheet/write-load-list.ts";

const PROGRAM = fileURLToPath(new URL("../../dist/src/cli/main.js", import.meta.url));
const USAGE = `data:text/javascript,import fs from "node:fs";
  process.on("exit", () => fs.writeSync(3, JSON.stringify(process.resourceUsage())))`;
const MOST_SECONDS = 5;

const box = (id) => ({ id: `C${id}`, from: "A", to: "B", type: "22G1", weightKg: 9000 });
const boxes = (count) => Array.from({ length: count }, (_, id) => box(id));
const voyage = (fields) =>
  JSON.stringify({
    format: 1,
    id: "V",
    vessel: { grid: { bays: 2, rows: 2, tiers: 2 } },
    calls: [{ port: "A" }, { port: "B" }],
    ...fields,
  });
const group = ({ id }) => `LOC+147+0010102'MEA+WT++KGM:9000'LOC+9+A'LOC+11+B'RFF+BM:1'EQD+CN+${id}+22G1+++5'\n`;
const baplie = (count) => `UNH+1+BAPLIE'${boxes(count).map(group).join("")}UNT+${6 * count + 2}+1'`;

const READERS = {
  BAPLIE: baplie,
  CSV: (count) => loadListCsv(boxes(count)),
  XLSX: (count) => loadListXlsx(boxes(count)),
  JSON: (count) => voyage({ cargo: boxes(count) }),
};

/** A number is the size of a file of zeros. */
const REFUSED = {
  "a file of 1 GB": () => 2 ** 30,
  "a million nested brackets": () => "[".repeat(1e6),
  "a booking for a billion": () => voyage({ cargo: [{ ...box(1), count: 1e9 }] }),
  "a grid of a hundred million bays": () => voyage({ vessel: { grid: { bays: 1e8, rows: 2, tiers: 2 } } }),
  "15 million segments": () => `UNH+1+BAPLIE'${"FTX'".repeat(15e6)}`,
  "60 million line ends": () => `${"\r".repeat(60e6)}x`,
  ...Object.fromEntries(["BAPLIE", "CSV", "JSON"].map((name) => [`${name} of 300,000`, () => READERS[name](300_000)])),
};

const folder = mkdtempSync(join(tmpdir(), "stowplan-bench-"));

function measure(name, content, wanted) {
  const file = join(folder, "input");
  writeFileSync(file, typeof content === "number" ? "" : content);
  if (typeof content === "number") truncateSync(file, content);
  const flags = ["--max-old-space-size=512", "--import", USAGE, PROGRAM, "inspect", file];
  const { status, output } = spawnSync(process.execPath, flags, { stdio: ["ignore", "ignore", "ignore", "pipe"] });
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(String(output[3]) || "{}");
  const seconds = (userCPUTime + systemCPUTime) / 1e6;
  if (status !== wanted || (wanted === 2 && seconds > MOST_SECONDS)) process.exitCode = 1;
  return [
    name,
    (statSync(file).size / 1e6).toFixed(1),
    status ?? "crash",
    seconds.toFixed(1),
    Math.round(maxRSS / 1024),
  ];
}

try {
  const rows = Object.entries(REFUSED).map(([name, make]) => measure(name, make(), 2));
  for (const [name, make] of Object.entries(READERS)) {
    for (const count of [10_000, 100_000])
      rows.push(measure(`${name} of ${count.toLocaleString("en")}`, await make(count), 0));
  }
  console.log(formatTable(["input", "MB", "exit", "CPU seconds", "peak MB"], rows));
} finally {
  rmSync(folder, { recursive: true });
}
