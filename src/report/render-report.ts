import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { assetPath } from "../assets.ts";
import type { Plan } from "../model/plan/plan.ts";
import type { Voyage } from "../model/voyage/voyage.ts";
import { pack } from "./packing.ts";
import { pageTitle } from "./wording.ts";

const escapeText = (text: string): string => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
const allow = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** The plan as one HTML file that needs no other and may reach nothing. */
export function renderReport(voyage: Voyage, plan: Plan): string {
  const script = readFileSync(assetPath("report/report.js"), "utf8");
  const style = readFileSync(assetPath("report/style.css"), "utf8");
  // With no "<" left in it, nothing in the data can end its element or open a comment.
  const data = JSON.stringify(pack(voyage, plan)).replaceAll("<", "\\u003c");
  const policy = [
    "default-src 'none'",
    `script-src ${allow(script)}`,
    `style-src ${allow(style)}`,
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeText(pageTitle(voyage, plan))}</title>
<style>${style}</style>
</head>
<body>
<div id="page"><p class="state">Opening the plan. If this stays, open the file in a browser that runs scripts.</p></div>
<script type="application/json" id="plan-data">${data}</script>
<script>${script}</script>
</body>
</html>
`;
}
