import { cpus } from "node:os";
import { benchPages } from "./pages";

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}\n`);
await benchPages();
