import { workerData } from "node:worker_threads";
import { runRasterThread } from "../../compositor/pool/raster-thread";

workerData.once("message", runRasterThread);
