import { formatTable } from "../shell/bench/text-report";

export function printTable(head: readonly string[], rows: readonly (readonly string[])[]): void {
  console.log(`${formatTable({ head, rows, firstNumber: 1 })}\n`);
}
