// Data goes one way: bytes, formats, model, planning, checks, then store, output and report. Imports go the other way.

/** Each part, and the other parts that it may import. A part may import only those listed above it. */
const PARTS = {
  "core-as/": [],
  "src/model/": [],
  "src/formats/": ["src/model/"],
  // The checker is the planner's independent judge, so it takes nothing from it.
  "src/checks/": ["src/model/"],
  "src/planning/": ["src/model/", "src/checks/"],
  "src/store/": ["src/model/"],
  "src/report/": ["src/model/", "src/checks/"],
  "src/output/": ["src/model/", "src/formats/", "src/report/"],
  "src/library/": ["src/model/", "src/formats/", "src/checks/", "src/planning/"],
  "src/service/": ["src/model/", "src/formats/", "src/checks/", "src/planning/", "src/store/", "src/output/"],
  // It runs in a browser, so of the output and the service it takes only files that need no Node.
  "src/live/": [
    "src/model/",
    "src/report/",
    "src/output/plan-json.ts",
    "src/service/answers.ts",
    "src/service/api/paths.ts",
  ],
  "functions/": ["src/service/"],
};

const layers = Object.entries(PARTS).map(([part, allowed]) => ({
  name: `imports-of-${part.split("/").filter(Boolean).join("-")}`,
  severity: "error",
  from: { path: `^${part}` },
  to: { dependencyTypes: ["local"], pathNot: [part, ...allowed].map((path) => `^${path}`) },
}));

export default {
  forbidden: [
    ...layers,
    {
      name: "nothing-imports-the-commands",
      severity: "error",
      from: { pathNot: "^src/cli/" },
      to: { path: "^src/cli/" },
    },
    {
      name: "no-cycles",
      severity: "error",
      // A stint names its box and its stack, and they list their stints.
      from: { pathNot: "^core-as/model/(box|stack|stint)\\.ts$" },
      to: { circular: true },
    },
    {
      name: "no-folder-cycles",
      scope: "folder",
      severity: "error",
      from: {},
      to: { circular: true },
    },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    // Any part may find a built file. Counted, that would read as an import of all of src/.
    exclude: { path: "^src/assets\\.ts$" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "node", "types", "default"] },
  },
};
