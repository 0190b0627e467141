import { asOneLine } from "../../document/loading/diagnostics";
import type { Report } from "./report";
import { describeRun, type Table, tablesOf } from "./tables";

export function textReport(report: Report): string {
  const title = `${asOneLine(report.page)}\n${describeRun(report)}`;
  const findings = [report.verdict, report.costliestCause].filter(Boolean).join("\n");
  return `${[title, ...tablesOf(report).map(formatTable), findings].join("\n\n")}\n`;
}

export function formatTable({ head, rows, firstNumber }: Table): string {
  // A page chooses its ids and classes, and must not reach the terminal through them.
  const lines = [head, ...rows].map((row) => row.map((cell) => cell.replace(/\p{Cc}/gu, " ")));
  const widths = head.map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  const pad = (cell: string, column: number): string =>
    column < firstNumber ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return lines.map((line) => line.map(pad).join("  ").trimEnd()).join("\n");
}
