// Random small projects in every language, from so few names that they keep running into one another.
import fc from 'fast-check';

const pick = fc.constantFrom;
const folderPath = (names, maxLength) =>
  fc.array(pick(...names), { maxLength }).map((parts) => parts.map((part) => `${part}/`).join(''));
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const linesOf = (line) => fc.array(line, { minLength: 1, maxLength: 4 }).map((lines) => `${lines.join('\n')}\n`);

/** With `twins`, names may also collide, and there are symlinks and aliases that change. */
export function projects({ twins }) {
  const folders = ['src', 'include', 'lib', ...(twins ? ['Src', 'link'] : [])];
  const stems = ['gauge', 'Dial', 'index', ...(twins ? ['Gauge', 'dial'] : [])];
  const place = folderPath(folders, 2);
  const way = folderPath([...folders, 'LIB', 'Src', '..', '.'], 2);
  const stem = pick(...stems, 'Gauge', 'dial');
  const folder = joined(way, pick(...folders, 'Lib'));

  const include = fc
    .tuple(pick('""', '""', '<>'), way, stem)
    .map(([[open, close], path, name]) => `#include ${open}${path}${name}.h${close}`);
  const specifier = fc.oneof(
    joined(pick('./', '../', '@/', '', '#x/', '~'), way, stem, pick('', '', '.js')),
    pick('..', '.', 'main'),
    joined(pick('./'), folder),
  );
  const cmake = fc.oneof(
    joined(pick('include_directories('), pick('', '${CMAKE_SOURCE_DIR}/'), folder, pick(')')),
    joined(pick('add_library(x '), pick('', '${CMAKE_SOURCE_DIR}/'), way, stem, pick('.c)', '.h)')),
    joined(pick('add_subdirectory('), folder, pick(')')),
  );
  const msbuild = fc.oneof(
    joined(pick('<ClCompile Include="'), pick('', '$(SolutionDir)'), way, stem, pick('.c"/>')),
    joined(pick('<IncludePath>', '<IncludePath>$(SolutionDir)'), folder, pick('</IncludePath>')),
  );
  const tsconfig = fc
    .tuple(pick('.', 'src', undefined), pick('src/*', 'lib/*'), pick(undefined, './base.json', '../tsconfig.json'))
    .map(([baseUrl, target, base]) =>
      JSON.stringify({
        extends: base,
        compilerOptions: base ? {} : { baseUrl, paths: { '@/*': [target], '~*': [target], main: ['lib/gauge'] } },
      }),
    );
  const file = (name, content) => fc.tuple(joined(place, name), content);
  const sources = [
    { weight: 8, arbitrary: file(joined(pick(...stems), pick('.h', '.h', '.c')), linesOf(include)) },
    {
      weight: 5,
      arbitrary: file(
        joined(pick(...stems), pick('.ts', '.js')),
        linesOf(joined(pick("import '"), specifier, pick("';"))),
      ),
    },
    file(pick('CMakeLists.txt'), linesOf(cmake)),
    file(
      pick('Makefile'),
      linesOf(
        fc.oneof(
          joined(pick('CFLAGS += -I', 'CFLAGS += -I$(srctree)/'), folder),
          joined(pick('SRC += '), way, stem, pick('.c')),
        ),
      ),
    ),
    file(
      pick('app.vcxproj'),
      linesOf(msbuild).map((body) => `<Project>\n${body}</Project>\n`),
    ),
    file(pick('tsconfig.json', 'base.json'), tsconfig),
    file(
      pick('package.json'),
      pick('./src/*.js', './lib/*').map((target) => JSON.stringify({ imports: { '#x/*': target } })),
    ),
    file(pick('all.sln', 'Kconfig', 'gauge.h.in', 'dial.y', ...(twins ? ['aux.txt'] : [])), pick('\n')),
    ...(twins
      ? [
          file(
            pick('link', 'dial.h'),
            fc.oneof(folder, joined(way, stem, pick('.h'))).map((target) => ({ symlink: target })),
          ),
        ]
      : []),
  ];
  const anyFile = fc.oneof(...sources);
  const step = fc.oneof(
    fc.record({ add: anyFile }),
    fc.record({ remove: fc.nat() }),
    fc.record({ move: fc.nat(), to: place, flipCase: fc.boolean() }),
    fc.record({ edit: fc.nat(), from: fc.array(anyFile, { minLength: 6, maxLength: 6 }) }),
  );
  return fc
    .tuple(
      fc.array(anyFile, { minLength: 8, maxLength: 30, size: 'max' }),
      fc.array(step, { minLength: 1, maxLength: 3 }),
    )
    .map(realise);
}

const flip = (name) =>
  (name[0] === name[0].toLowerCase() ? name[0].toUpperCase() : name[0].toLowerCase()) + name.slice(1);
const overlaps = (left, right) => `${left}/`.startsWith(`${right}/`) || `${right}/`.startsWith(`${left}/`);
const extensionOf = (path) => path.split(/[./]/).at(-1);

/** Gives `base`, the `change` over it, and `origins`: for each moved file, where it was. */
function realise([files, steps]) {
  let serial = 0;
  // Sources get a line of their own, long enough that no two are taken for a rename.
  const unique = (path, content) => {
    const comment = /\.(c|h|ts|js)$/.test(path) ? '//' : /(Lists\.txt|Makefile)$/.test(path) ? '#' : '';
    return content.symlink
      ? content
      : content + (comment ? `${comment} ${`${serial++} `.repeat(200)}\n` : ' '.repeat(serial++));
  };
  const base = {};
  for (const [path, content] of files)
    if (!Object.keys(base).some((other) => overlaps(path, other))) base[path] = unique(path, content);

  const paths = Object.keys(base);
  const change = {};
  const origins = {};
  const isFree = (path) => ![...paths, ...Object.keys(change)].some((other) => overlaps(path, other));
  for (const step of steps) {
    const old = paths[(step.remove ?? step.move ?? step.edit) % paths.length];
    if (step.add) {
      if (isFree(step.add[0])) change[step.add[0]] = unique(...step.add);
    } else if (old in change) continue;
    else if (step.from) {
      const like = step.from.find(([path]) => extensionOf(path) === extensionOf(old));
      if (like) change[old] = unique(...like);
    } else {
      const name = old.split('/').at(-1);
      const path = step.to !== undefined && step.to + (step.flipCase ? flip(name) : name);
      if (path && isFree(path)) [change[path], origins[path]] = [base[old], old];
      change[old] = null;
    }
  }
  return { base, change, origins };
}

const NEEDS_A_CHANGE = ['reference-broken', 'reference-untracked', 'case-only-rename'];

/** The findings that the equation is about, counted by identity, less those of `old`. */
export function subtract(findings, old = [], originOf = (path) => path) {
  const left = old.map(({ rule, path, written }) => `${rule} ${path} ${written}`);
  return findings.filter(({ rule, path, written }) => {
    if (NEEDS_A_CHANGE.includes(rule)) return false;
    const index = left.indexOf(`${rule} ${originOf(path)} ${written}`);
    return index < 0 || !left.splice(index, 1);
  });
}
