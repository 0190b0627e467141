import { runRasterThread } from "../../compositor/pool/raster-thread";
import { threadStart } from "./start-thread.browser";

const { port } = await threadStart();
port.onmessage = ({ data }) => runRasterThread(data);
