// Bundling with esbuild, and the licences of all that was bundled.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const read = (...path) => readFileSync(join(root, ...path), 'utf8').replaceAll('\r\n', '\n');
const bundledPackages = new Set();

export async function bundle(options) {
  const result = await build({
    absWorkingDir: root,
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    mainFields: ['module', 'main'],
    legalComments: 'none',
    metafile: true,
    write: false,
    ...options,
  });
  for (const input of Object.keys(result.metafile.inputs)) {
    const folder = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0];
    if (folder) bundledPackages.add(folder);
  }
  return result.outputFiles[0].text;
}

/** A comment for the end of a bundle. */
export function licences() {
  const notices = [...bundledPackages].sort().map((folder) => {
    const file = readdirSync(join(root, folder)).find((name) => /^licen[cs]e/i.test(name));
    const { name, version, license } = JSON.parse(read(folder, 'package.json'));
    return `${name} ${version} (${license})\n\n${file ? read(folder, file).trim() : ''}`;
  });
  const text = [read('LICENSE').trim(), 'This file also holds the following packages.', ...notices].join(
    '\n\n----\n\n',
  );
  return `/*\n${text.replaceAll('*/', '* /').replace(/[^\0-\x7f]/g, '?')}\n*/\n`;
}
