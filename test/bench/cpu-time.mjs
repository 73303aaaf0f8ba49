// Loaded ahead of a program: SIGUSR2 ends it, with the processor time that it has used as its last line.
import { writeSync } from "node:fs";

process.on("SIGUSR2", () => {
  writeSync(1, `\n${JSON.stringify(process.cpuUsage())}`);
  process.kill(process.pid, "SIGKILL");
});
