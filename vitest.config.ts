import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { defineConfig } from "vitest/config";

// Nothing in a test may look for credentials or report usage beyond this machine, nor read its user's column mappings.
const env = {
  AWS_EC2_METADATA_DISABLED: "true",
  CDK_DISABLE_CLI_TELEMETRY: "true",
  STOWPLAN_COLUMNS: join(tmpdir(), `stowplan-columns-${process.pid}.json`),
};

// A new thread for every invocation makes a test of the service many times slower.
const patience = process.env.STOWPLAN_COLD_STARTS ? 900_000 : 120_000;

export default defineConfig({
  test: {
    // The default leaves a core free, which on two cores is half of them.
    maxWorkers: Math.min(availableParallelism(), 8),
    projects: [
      {
        test: {
          name: "unit",
          env,
          include: ["test/**/*.test.{ts,tsx}"],
          exclude: ["test/slow/**"],
          testTimeout: patience,
          hookTimeout: patience,
        },
      },
      {
        test: {
          name: "slow",
          env,
          include: ["test/slow/**/*.test.ts"],
          testTimeout: 900_000,
          hookTimeout: 300_000,
          // The default of one second is too short for a page on a busy machine.
          expect: { poll: { timeout: 180_000, interval: 250 } },
          fileParallelism: false,
        },
      },
    ],
  },
});
