// Packs editors/vscode into a .vsix, with dist/casegate.cjs as its server.
// Usage: build-vscode.js [--out FOLDER]
import { copyFileSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { bundle, licences, read, root } from './lib/bundle.js';
import { packagedFile } from './lib/on-demand.js';
import { BIN, scratchFolder } from './lib/sandbox.js';

const VSCE = '@vscode/vsce@3.9.2';

const { out = join(root, 'dist') } = parseArgs({ options: { out: { type: 'string' } } }).values;
const { version } = JSON.parse(read('package.json'));
const folder = scratchFolder('vsix');

const client = await bundle({ entryPoints: ['editors/vscode/extension.ts'], external: ['vscode'], minify: true });
writeFileSync(join(folder, 'extension.cjs'), client + licences());
for (const file of [BIN, 'casegate.schema.json', 'LICENSE', 'editors/vscode/README.md'])
  copyFileSync(resolve(root, file), join(folder, basename(file)));
const manifest = { ...JSON.parse(read('editors/vscode/package.json')), version, files: readdirSync(folder) };
writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest, null, 2));

mkdirSync(out, { recursive: true });
const file = resolve(out, `casegate-${version}.vsix`);
const { createVSIX } = createRequire(import.meta.url)(packagedFile(VSCE, /@vscode\/vsce\/out\/api\.js$/));
await createVSIX({ cwd: folder, packagePath: file, dependencies: false, allowMissingRepository: true });
