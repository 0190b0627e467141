/** The build compiles the named target of `asconfig.json` and gives its path, relative to the bundle. */
declare module "wasm:*" {
  const path: string;
  export default path;
}

/** The build copies the named file of a dependency and gives its path, relative to the bundle. */
declare module "asset:*" {
  const path: string;
  export default path;
}

/** Only in the build for Node. */
declare const launcher: import("./launcher/launcher.node").Launcher;
