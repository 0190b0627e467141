import { generateSources } from "./generate";

try {
  await generateSources();
  const { bundle } = await import("./bundle");
  await bundle();
} catch (error) {
  // esbuild has already printed its own errors.
  if (!(error instanceof Error && "errors" in error)) console.error(error);
  process.exitCode = 1;
}
