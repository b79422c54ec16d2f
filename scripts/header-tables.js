// Usage: node scripts/header-tables.js [FOLDER]
// Writes the tables of real names from Debian's packages. Run it on Debian. It downloads them to FOLDER, and installs nothing.
import { writeFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { debianRelease } from './lib/debian.js';
import { LIBRARIES } from './lib/libraries.js';
import { scratchFolder } from './lib/sandbox.js';

const SUITE = 'trixie';
const filesOf = debianRelease(SUITE, resolve(process.argv[2] ?? scratchFolder('packages')));

/** What the first group of `pattern` takes from each file of these packages. */
function namesIn(packages, pattern) {
  const names = filesOf(packages.trim().split(/\s+/)).flatMap((file) => pattern.exec(file)?.[1] ?? []);
  if (names.length === 0) throw new Error(`${pattern} takes nothing from ${packages}`);
  return [...new Set(names)].sort();
}

const wrap = (words) => words.join(' ').replace(/(.{1,116})(?: |$)/g, '  $1\n');

function write(path, tables) {
  const sections = Object.entries(tables).map(([name, text]) => `export const ${name} = \`\n${text}\`;\n`);
  const head = `// Written by scripts/header-tables.js from Debian ${SUITE}. Do not edit.\n`;
  writeFileSync(new URL(`../src/${path}`, import.meta.url), [head, ...sections].join('\n'));
}

write('languages/data/build-tools.ts', {
  CMAKE_MODULES: wrap(namesIn('cmake-data', /\/Modules\/([^/]+)\.cmake$/)),
  MINGW_LIBRARIES: wrap(namesIn('mingw-w64-x86-64-dev', /\/lib\/lib(?!api-ms-|ext-ms-)([^/]+)\.a$/)),
});

write('languages/data/system-headers.ts', {
  LIBC: wrap(
    namesIn('libc6-dev', /^\/usr\/include\/(?:\w+-linux-\w+\/)?(?!\w+-linux-|bits\/|gnu\/|finclude\/)(.+\.h)$/),
  ),
  LIBSTDCXX: wrap(namesIn('libstdc++-14-dev', /^\/usr\/include\/c\+\+\/\d+\/([^/]+)$/)),
  COMPILER: wrap(namesIn('libgcc-14-dev', /\/include\/((?:std\w+|float|iso646|omp|cpuid|\w*mmintrin|x86intrin)\.h)$/)),
  MINGW: wrap(namesIn('mingw-w64-common', /\/mingw-w64\/include\/(?!psdk_inc\/|sec_api\/|sdks\/|ddk\/|_)(.+\.h)$/)),
  ARDUINO: wrap(namesIn('arduino-core-avr', /\/(?:cores\/arduino|libraries\/\w+\/src)\/([A-Z]\w+\.h)$/)),
});

/** No user includes these. */
const INTERNAL = /(^|\/)(details?|impl|internal|aux_|bundled|private)\/|\.(inl|ipp|c|cpp|x|cmake|txt|pc|in|py)$/;

/** An unindented line names folders, with "." for none. The lines below it list the headers in each of those folders. */
function libraryTable() {
  const groups = new Map();
  for (const { packages, header, alsoIn } of LIBRARIES) {
    const files = namesIn(packages, /^(?:\/usr\/include\/(?:\w+-linux-gnu\/)?)?(.*)$/);
    const outside = header.source.startsWith('^\\/');
    const paths = files.flatMap((file) => (file.startsWith('/') === outside && header.exec(file)?.[1]) || []);
    if (paths.length === 0) throw new Error(`${header} takes nothing from ${packages}`);
    for (const path of paths.filter((each) => !INTERNAL.test(each))) {
      const folder = posix.dirname(path);
      const folders = [folder, alsoIn?.(folder)].filter(Boolean).join(' ');
      groups.set(folders, (groups.get(folders) ?? new Set()).add(posix.basename(path)));
    }
  }
  return [...groups].map(([folders, names]) => `${folders}\n${wrap([...names].sort())}`).join('');
}

write('languages/data/library-headers.ts', { LIBRARIES: libraryTable() });
