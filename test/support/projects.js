// Random small projects in every language, from so few names that they often clash.
import fc from 'fast-check';

const pick = fc.constantFrom;
const folderPath = (names, maxLength) =>
  fc.array(pick(...names), { maxLength }).map((parts) => parts.map((part) => `${part}/`).join(''));
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const linesOf = (line) => fc.array(line, { minLength: 1, maxLength: 4 }).map((lines) => `${lines.join('\n')}\n`);

const file = (place, name, content) => fc.tuple(joined(place, name), content);

/** Files whose content or presence decides how others resolve, and formats that only name paths. */
function rarerFiles({ place, way, stem, folder }) {
  const path = joined(way, stem, pick('.h', '.c', '.ts', '.png'));
  const around = (before, inner, after = '') => joined(pick(before), inner, pick(after));
  const json = (fields) => fc.record(fields, { requiredKeys: [] }).map((value) => JSON.stringify(value));
  const list = (item) => fc.array(item, { minLength: 1, maxLength: 2 });
  const outside = pick('Sdk.h', 'Sdk.h', 'sdk.h', 'Arduino.h', 'ui_Dial.h', 'ui_dial.h', 'gauge.pb.h', 'windows.h');
  const qmake = fc.oneof(
    around('SOURCES += ', joined(pick('', '$$PWD/'), path)),
    around('INCLUDEPATH += ', folder),
    around('SUBDIRS += ', folder),
    around('include(', way, 'part.pri)'),
  );
  const cmake = fc.oneof(
    pick('project(x)', 'include(Dial)', 'include(dial)', 'include_directories(${ELSEWHERE})'),
    around('add_library(x ${PROJECT_SOURCE_DIR}/', path, ')'),
    around('list(APPEND CMAKE_MODULE_PATH ${CMAKE_CURRENT_SOURCE_DIR}/', folder, ')'),
    around('configure_file(a.in ', stem, '.h)'),
    around('add_subdirectory(', folder, ')'),
  );
  const make = fc.oneof(around('VPATH = ', folder), around('app: ', stem, '.o'), around('app: ', path));
  const options = fc.record(
    { rootDirs: list(folder), baseUrl: folder, moduleSuffixes: pick(['.ios', '']) },
    { requiredKeys: [] },
  );
  const kinds = [
    [pick('user.c', 'other.c', 'gauge.h', 'Dial.h'), linesOf(around('#include <', outside, '>'))],
    [pick('one.c', 'two.c', 'three.c', 'four.c'), linesOf(around('#include "', outside, '"'))],
    [pick('.gitignore'), linesOf(fc.oneof(pick('*.h', 'lib/', '*.ts', '*.c'), joined(stem, pick('.h', '.c', '.*'))))],
    [pick('app.pro', 'lib.pro', 'part.pri'), linesOf(qmake)],
    [pick('CMakeLists.txt', 'Dial.cmake'), linesOf(cmake)],
    [pick('Makefile'), linesOf(make)],
    [
      pick('tsconfig.json', 'base.jsonc'),
      json({ extends: pick('./base.jsonc', '../Base.jsonc'), compilerOptions: options }),
    ],
    [pick('package.json'), json({ main: path, dependencies: pick({ gauge: '1' }, { dial: '1' }) })],
    [pick('vite.config.js'), around("export default { resolve: { alias: { '@': '/", folder, "' } } };")],
    [pick('index.html'), linesOf(around('<img src="', joined(pick('', '/'), path), '">'))],
    [pick('main.scss', '_gauge.scss'), linesOf(around("@use '", joined(way, stem), "';"))],
    [pick('art.qrc'), around('<RCC><qresource><file>', path, '</file></qresource></RCC>')],
    [pick('notes.md'), linesOf(around('[a](', path, ')'))],
    [pick('Dockerfile'), linesOf(around('COPY ', path, ' .'))],
    [pick('meson.build'), linesOf(around("files('", path, "')"))],
    [pick('scene.tscn'), linesOf(around('[ext_resource path="res://', path, '"]'))],
    [pick('load.py', 'load.c', 'level.json'), linesOf(around('load("', path, '")'))],
    [joined(stem, pick('.png', '.png.meta', '.ui', '.proto', '.ino', '.ios.ts')), pick('\n')],
    [pick('CMakelists.txt', 'project.godot', 'library.properties'), pick('\n')],
  ];
  return fc.oneof(...kinds.map(([name, content]) => file(place, name, content)));
}

/** With `twins`, names may also collide, and there are symlinks, settings that change and the rarer formats. */
export function projects(options) {
  return histories(options, 1).map(({ base, changes: [first] }) => ({ base, ...first }));
}

/** A `base`, and `changes` that follow one another. Only trees in memory can have `submodules`. */
export function histories({ twins, submodules }, length) {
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
  const placed = (name, content) => file(place, name, content);
  const sources = [
    { weight: 8, arbitrary: placed(joined(pick(...stems), pick('.h', '.h', '.c')), linesOf(include)) },
    {
      weight: 5,
      arbitrary: placed(
        joined(pick(...stems), pick('.ts', '.js')),
        linesOf(joined(pick("import '"), specifier, pick("';"))),
      ),
    },
    placed(pick('CMakeLists.txt'), linesOf(cmake)),
    placed(
      pick('Makefile'),
      linesOf(
        fc.oneof(
          joined(pick('CFLAGS += -I', 'CFLAGS += -I$(srctree)/'), folder),
          joined(pick('SRC += '), way, stem, pick('.c')),
        ),
      ),
    ),
    placed(
      pick('app.vcxproj'),
      linesOf(msbuild).map((body) => `<Project>\n${body}</Project>\n`),
    ),
    placed(pick('tsconfig.json', 'base.json'), tsconfig),
    placed(
      pick('package.json'),
      pick('./src/*.js', './lib/*').map((target) => JSON.stringify({ imports: { '#x/*': target } })),
    ),
    placed(pick('all.sln', 'Kconfig', 'gauge.h.in', 'dial.y', ...(twins ? ['aux.txt'] : [])), pick('\n')),
    ...(twins
      ? [
          placed(
            pick('link', 'dial.h'),
            fc.oneof(folder, joined(way, stem, pick('.h'))).map((target) => ({ symlink: target })),
          ),
        ]
      : []),
  ];
  if (twins) sources.push({ weight: 14, arbitrary: rarerFiles({ place, way, stem, folder }) });
  const inside = fc.option(fc.uniqueArray(joined(pick('', 'include/'), stem, pick('.h')), { minLength: 1 }));
  if (submodules) sources.push(placed(pick('lib'), fc.record({ submodule: pick('1'), names: inside })));
  const anyFile = fc.oneof(...sources);
  // An edit that changes no reference matters only to what later changes find in the cache.
  const step = fc.oneof(
    fc.record({ add: anyFile }),
    fc.record({ remove: fc.nat() }),
    ...(length > 1 ? [fc.record({ grow: fc.nat() })] : []),
    fc.record({ move: fc.nat(), to: place, flipCase: fc.boolean() }),
    fc.record({ edit: fc.nat(), from: fc.array(anyFile, { minLength: 12, maxLength: 12 }) }),
  );
  return fc
    .tuple(
      fc.array(anyFile, { minLength: 8, maxLength: twins ? 45 : 30, size: 'max' }),
      fc.array(fc.array(step, { minLength: 1, maxLength: 3 }), { minLength: length, maxLength: length }),
    )
    .map(realise);
}

const flip = (name) =>
  (name[0] === name[0].toLowerCase() ? name[0].toUpperCase() : name[0].toLowerCase()) + name.slice(1);
const overlaps = (left, right) => `${left}/`.startsWith(`${right}/`) || `${right}/`.startsWith(`${left}/`);
const extensionOf = (path) => path.split(/[./]/).at(-1);

function realise([files, stepLists]) {
  let serial = 0;
  // Sources get a line of their own, long enough that no two are taken for a rename.
  const unique = (path, content) => {
    const comment = /\.(c|h|ts|js)$/.test(path) ? '//' : /(Lists\.txt|Makefile)$/.test(path) ? '#' : '';
    if (content.submodule) return { ...content, submodule: String(serial++).padStart(40, 'a') };
    return content.symlink
      ? content
      : content + (comment ? `${comment} ${`${serial++} `.repeat(200)}\n` : ' '.repeat(serial++));
  };
  const base = {};
  for (const [path, content] of files)
    if (!Object.keys(base).some((other) => overlaps(path, other))) base[path] = unique(path, content);

  let state = base;
  const changes = stepLists.map((steps) => {
    const next = changeOver(state, steps, unique);
    state = Object.fromEntries(Object.entries({ ...state, ...next.change }).filter(([, content]) => content !== null));
    return next;
  });
  return { base, changes };
}

/** Gives the `change`, and `origins`: for each moved file, where it was. */
function changeOver(base, steps, unique) {
  const paths = Object.keys(base);
  const change = {};
  const origins = {};
  const isFree = (path) => ![...paths, ...Object.keys(change)].some((other) => overlaps(path, other));
  for (const step of steps) {
    const old = paths[(step.remove ?? step.move ?? step.edit ?? step.grow) % paths.length];
    if (step.add) {
      if (isFree(step.add[0])) change[step.add[0]] = unique(...step.add);
    } else if (old === undefined || old in change) continue;
    else if (step.grow !== undefined) change[old] = unique(old, base[old]);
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
  return { change, origins };
}

const NEEDS_A_CHANGE = ['reference-broken', 'reference-untracked', 'case-only-rename'];

/** The findings that the equation is about, counted by identity, without those of `old`. */
export function subtract(findings, old = [], originOf = (path) => path) {
  const left = old.map(({ rule, path, written }) => `${rule} ${path} ${written}`);
  return findings.filter(({ rule, path, written }) => {
    if (NEEDS_A_CHANGE.includes(rule)) return false;
    const index = left.indexOf(`${rule} ${originOf(path)} ${written}`);
    return index < 0 || !left.splice(index, 1);
  });
}
