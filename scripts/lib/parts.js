// Divides the command's modules into parts. Each part has its own code cache, which a run reads only if it uses the part.
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { brotliCompressSync, constants } from 'node:zlib';
import { compileModules, isLibrary, linkPart, loadedWith } from './modules.js';

const ENTRY = 'src/cli/main.ts';
/** Every check uses these folders. */
const CORE = /^src(\/(cli|run|sources\/git|incremental|check|rules|report|config|tree|text|language|platform|disk))?$/;
/** Every check loads these tables, and with them a few files of each language. */
const TABLES = ['src/languages/index.ts', 'src/languages/targets/index.ts'];
/** These load together, with a few files of each build system, when a file may be a build file. */
const READERS = ['src/languages/targets/script-readers.ts', 'src/languages/targets/ide-readers.ts'];
/** As in src/cli/code-cache.ts. */
const MODULES_PER_PART = 256;

const compress = (code) => brotliCompressSync(code, { params: { [constants.BROTLI_PARAM_QUALITY]: 11 } });

/** The code of each part, compressed and in base64. The first module of the first part is the entry. */
export async function buildParts(buildConstants) {
  const bodies = await compileModules(ENTRY, buildConstants);
  const require = createRequire(import.meta.url);
  const others = [...bodies.keys()].filter((name) => name !== ENTRY);
  // A fault in the order of loading must fail the build, and not some rare run.
  loadedWith(bodies, others, require);
  const [withTables, withReaders] = [TABLES, READERS].map((names) => loadedWith(bodies, names, require));
  const partOf = (name) => {
    if (isLibrary(name)) return name;
    const folder = posix.dirname(name);
    if (CORE.test(folder)) return 'core';
    return withTables.has(name) ? 'tables' : withReaders.has(name) ? 'readers' : folder;
  };

  const parts = new Map();
  for (const name of [ENTRY, ...others]) parts.set(partOf(name), [...(parts.get(partOf(name)) ?? []), name]);
  const ids = new Map(
    [...parts.values()].flatMap((names, part) => names.map((name, index) => [name, part * MODULES_PER_PART + index])),
  );
  return Promise.all(
    [...parts].map(async ([part, names]) => {
      if (names.length > MODULES_PER_PART) throw new Error(`The part ${part} has too many modules`);
      const code = await linkPart(bodies, names, (name) => ids.get(name));
      return compress(code).toString('base64');
    }),
  );
}
