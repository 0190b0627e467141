/** The build compiles the named target of `asconfig.json` and gives its path, relative to the bundle. */
declare module "wasm:*" {
  const path: string;
  export default path;
}
