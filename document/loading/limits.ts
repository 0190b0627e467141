export const MAX_RESOURCE_BYTES = 128 * 1024 * 1024;
export const MAX_REDIRECTS = 20;

export function checkResourceSize(bytes: number): void {
  if (bytes > MAX_RESOURCE_BYTES) throw new Error(`it is past the limit of ${MAX_RESOURCE_BYTES} bytes for a resource`);
}
