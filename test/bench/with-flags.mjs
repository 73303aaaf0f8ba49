// The built program with more flags, for a tool that starts it and passes none on.
process.argv.push(...JSON.parse(process.env.BENCH_FLAGS ?? "[]"));
await import("../../dist/src/cli/main.js");
