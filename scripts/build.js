// Builds dist/: the command as one file that needs only Node and Git, and the API with its types.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { bundle, licences, read, root } from './lib/bundle.js';
import { librariesAsText } from './lib/modules.js';
import { buildParts } from './lib/parts.js';

/** Changes with any source or library, so that no cache outlives the code that wrote it. */
function buildId() {
  const hash = createHash('sha256').update(JSON.stringify(JSON.parse(read('package.json')).devDependencies));
  const sources = readdirSync(join(root, 'src'), { recursive: true }).filter((name) => name.endsWith('.ts'));
  for (const name of sources.sort()) hash.update(read('src', name));
  return hash.digest().readInt32LE();
}

/** V8 skips a comment several times as quickly as over code or a string. */
function asComment(line) {
  return `function programText(){const text=String(()=>{//${line}\n});return text.slice(7,-2)}\n`;
}

const info = {
  version: JSON.parse(read('package.json')).version,
  id: buildId(),
  launcher: read('hooks', 'launcher.sh'),
  hook: read('hooks', 'hook.sh'),
};
const define = { BUILD_INFO: JSON.stringify(info) };
const parts = await buildParts(define);
const program = parts.join('');
let end = 0;
const start = await bundle({
  entryPoints: ['src/cli/start.ts'],
  minify: true,
  define: {
    PROGRAM_ID: JSON.stringify(createHash('sha256').update(program).digest('hex').slice(0, 20)),
    PART_ENDS: JSON.stringify(parts.map(({ length }) => (end += length))),
  },
});
const command = `#!/usr/bin/env node\n${start}${asComment(program)}`;
const api = await bundle({
  entryPoints: ['src/index.ts'],
  plugins: [librariesAsText],
  define: { ...define, nodeRequire: 'require' },
});

rmSync(join(root, 'dist'), { recursive: true, force: true });
mkdirSync(join(root, 'dist'));
writeFileSync(join(root, 'dist', 'casegate.cjs'), command + licences());
chmodSync(join(root, 'dist', 'casegate.cjs'), 0o755);
writeFileSync(join(root, 'dist', 'casegate.cjs.cache'), '');
writeFileSync(join(root, 'dist', 'index.cjs'), api + licences());

if (!process.argv.includes('--no-types')) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--project', 'tsconfig.types.json'], { cwd: root, stdio: 'inherit' });
  writeFileSync(join(root, 'dist', 'types', 'package.json'), '{ "type": "commonjs" }\n');
}
