/** The build puts every script and asset in one folder, so this holds in whichever script it lands. */
export function assetUrl(name: string): URL {
  return new URL(name, import.meta.url);
}

export async function readAsset(name: string): Promise<Uint8Array<ArrayBuffer>> {
  const response = await fetch(assetUrl(name));
  if (!response.ok) throw new Error(`${response.url} is missing: serve the whole of Vitrine's dist/browser folder`);
  return new Uint8Array(await response.arrayBuffer());
}

export async function compileAsset(name: string): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await readAsset(name));
}
