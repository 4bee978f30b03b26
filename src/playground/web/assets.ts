import { readFile } from 'node:fs/promises';

export interface Asset {
  contentType: string;
  data: Uint8Array;
}

const FILES = [
  ['/', 'index.html', 'text/html; charset=utf-8'],
  ['/icon.svg', 'icon.svg', 'image/svg+xml'],
  ['/main.js', 'main.js', 'text/javascript; charset=utf-8'],
  ['/main.css', 'main.css', 'text/css; charset=utf-8'],
] as const;

/** The page's files by path. The build has bundled its script and styles; from source, that is done now. */
export async function loadAssets(): Promise<Map<string, Asset>> {
  const bundled = import.meta.url.endsWith('.ts') ? await bundleFromSource() : {};
  const assets = new Map<string, Asset>();
  for (const [path, name, contentType] of FILES) {
    const data = bundled[name] ?? (await readFile(new URL(`../page/${name}`, import.meta.url)));
    assets.set(path, { contentType, data });
  }
  return assets;
}

async function bundleFromSource(): Promise<Record<string, Uint8Array>> {
  const { bundlePage } = await import(new URL('../../../scripts/bundle-page.mjs', import.meta.url).href);
  return bundlePage();
}
