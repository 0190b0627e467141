// The tree module: stages 2 to 6. It runs on the page's thread, in private memory, collected between frames.
export * from "./client-geometry/exports";
export * from "./editing/exports";
export * from "./hit-testing/exports";
export * from "./layout/exports";
export * from "./memory/exports";
export * from "./paint/exports";
export * from "./render-tree/exports";
export * from "./style/exports";
export * from "./svg/exports";
export * from "./text/exports";
