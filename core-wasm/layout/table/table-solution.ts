import { LayoutUnit } from "../../geometry/layout-unit";
import { RowHeights } from "./row-heights";
import { TableColumns } from "./table-columns";

/** Where one layout put a grid's tracks. While the columns stay, the next layout leaves unchanged rows as they are. */
export class TableSolution {
  constructor(
    readonly columns: TableColumns,
    readonly rows: RowHeights,
    /** The top of each row in the table's box, then the bottom of the last. */
    readonly rowLines: LayoutUnit[],
    /** Whether the table has a height for percentages in its cells to resolve against. */
    readonly hasHeight: bool,
  ) {}

  /** Whether a row's cells are already as a later solution with the same columns wants them. */
  holdsFor(row: i32, later: TableSolution): bool {
    return !later.rows.wasMeasured[row] && later.rows.heights[row] === this.rows.heights[row];
  }
}
