import { version } from "../../package.json";

/** Font services choose formats by the engine that the user agent names, and give the modern ones to WebKit's. */
export const USER_AGENT = `Mozilla/5.0 (Linux) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.0 Safari/605.1.15 Vitrine/${version}`;
