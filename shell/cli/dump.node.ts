import { formatTree, type TreeName } from "../../document/page/tree-node";
import { createView, type ViewSize } from "../index.node";
import { report } from "./report.node";

export interface DumpOptions {
  readonly tree: TreeName;
  readonly size: ViewSize;
  readonly root?: string;
  readonly json?: boolean;
}

export async function dump(page: string, { tree, size, root, json }: DumpOptions): Promise<void> {
  const view = createView({ ...size, onWarning: report });
  try {
    await view.load(page, { root });
    const top = await view.dump(tree);
    process.stdout.write(json ? `${JSON.stringify(top, null, 2)}\n` : formatTree(top));
  } finally {
    await view.close();
  }
}
