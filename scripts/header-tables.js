// Writes src/languages/c/header-tables.ts from the headers that Debian installs. Run it on Debian, after:
//   apt-get install libc6-dev g++ mingw-w64-common arduino-core-avr
import { execFileSync } from 'node:child_process';
import { statSync, writeFileSync } from 'node:fs';

const run = (command, ...args) => execFileSync(command, args, { encoding: 'utf8' }).trim();

/** What the first group of `pattern` takes from each file of a package. */
function headersOf(name, pattern) {
  const files = run('dpkg', '--listfiles', name)
    .split('\n')
    .filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
  const headers = new Set(files.map((file) => pattern.exec(file)?.[1]).filter(Boolean));
  return {
    source: `${name} ${run('dpkg-query', '--show', '--showformat=${Version}', name)}`,
    headers: [...headers].sort(),
  };
}

const libstdcxx = `libstdc++-${run('g++', '-dumpversion')}-dev`;
const tables = {
  LIBC: headersOf('libc6-dev', /^\/usr\/include\/(?:\w+-linux-\w+\/)?(?!\w+-linux-|bits\/|gnu\/|finclude\/)(.+\.h)$/),
  LIBSTDCXX: headersOf(libstdcxx, /^\/usr\/include\/c\+\+\/\d+\/([^/]+)$/),
  COMPILER: headersOf(
    libstdcxx.replace('libstdc++', 'libgcc'),
    /\/include\/((?:std\w+|float|iso646|omp|cpuid|\w*mmintrin|x86intrin)\.h)$/,
  ),
  MINGW: headersOf(
    'mingw-w64-common',
    /^\/usr\/share\/mingw-w64\/include\/(?!psdk_inc\/|sec_api\/|sdks\/|ddk\/|_)(.+\.h)$/,
  ),
  ARDUINO: headersOf('arduino-core-avr', /\/(?:cores\/arduino|libraries\/\w+\/src)\/([A-Z]\w+\.h)$/),
};

const wrap = (names) => names.join(' ').replace(/(.{1,116})(?: |$)/g, '  $1\n');
const sections = Object.entries(tables).map(
  ([name, { source, headers }]) => `/** From ${source}. */\nexport const ${name} = \`\n${wrap(headers)}\`;\n`,
);
writeFileSync(
  new URL('../src/languages/c/header-tables.ts', import.meta.url),
  ['// Written by scripts/header-tables.js. Do not edit.\n', ...sections].join('\n'),
);
