// Builds dist/: the command as one file that needs only Node and Git, and the API with its types.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { brotliCompressSync, constants } from 'node:zlib';
import { bundle, licences, read, root } from './lib/bundle.js';

/** These are needed by most commits of a web project, or by every walk of a folder, and are small. */
const LIGHT_LIBRARIES = ['js-tokens', 'jsonc-parser', 'ignore'];

/**
 * Holds each other library of src/libraries.ts as a compressed string, which costs far less at start-up than code that
 * is never run.
 */
const librariesAsText = {
  name: 'libraries-as-text',
  setup(builder) {
    builder.onResolve({ filter: /^[@a-z]/ }, ({ path, importer }) =>
      importer.endsWith('libraries.ts') && !LIGHT_LIBRARIES.includes(path) ? { path, namespace: 'library' } : undefined,
    );
    builder.onLoad({ filter: /./, namespace: 'library' }, async ({ path }) => {
      const contents =
        path === 'htmlparser2' ? "export { Tokenizer } from 'htmlparser2'" : `module.exports = require('${path}')`;
      const code = await bundle({ stdin: { contents, resolveDir: root }, minify: true });
      const packed = brotliCompressSync(code, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }).toString('base64');
      const unpacked = `nodeRequire('node:zlib').brotliDecompressSync(Buffer.from('${packed}', 'base64')).toString()`;
      return { contents: `new Function('module', 'exports', 'require', ${unpacked})(module, exports, nodeRequire);` };
    });
  },
};

/** Changes with any source or library, so that no cache outlives the code that wrote it. */
function buildId() {
  const hash = createHash('sha256').update(JSON.stringify(JSON.parse(read('package.json')).devDependencies));
  const sources = readdirSync(join(root, 'src'), { recursive: true }).filter((name) => name.endsWith('.ts'));
  for (const name of sources.sort()) hash.update(read('src', name));
  return hash.digest().readInt32LE();
}

/** V8 skips a comment several times as quickly as over code or a string. */
function asComment(code) {
  // The only line breaks are esbuild's own, around the code.
  const line = code.replace('\n', '').replace(/\n(?=}\)\n$|$)/g, '');
  const badText = /.{0,40}[\r\n\x80-\uffff]/.exec(line);
  if (badText) throw new Error(`The bundle must be one line of ASCII: ${badText}`);
  return `function programText(){const text=String(()=>{//${line}\n});return text.slice(7,-2)}\n`;
}

const info = {
  version: JSON.parse(read('package.json')).version,
  id: buildId(),
  launcher: read('hooks', 'launcher.sh'),
  hook: read('hooks', 'hook.sh'),
};
const own = { plugins: [librariesAsText], define: { BUILD_INFO: JSON.stringify(info), nodeRequire: 'require' } };
const program = await bundle({
  ...own,
  entryPoints: ['src/cli/main.ts'],
  minify: true,
  supported: { 'template-literal': false },
  banner: { js: '(function(require,__filename,__dirname){' },
  footer: { js: '})' },
});
const start = await bundle({
  entryPoints: ['src/cli/start.ts'],
  minify: true,
  define: { PROGRAM_ID: JSON.stringify(createHash('sha256').update(program).digest('hex').slice(0, 20)) },
});
const command = `#!/usr/bin/env node\n${start}${asComment(program)}`;
const api = await bundle({ ...own, entryPoints: ['src/index.ts'] });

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
