import fs from 'node:fs';
import { afterEach, expect, test } from 'vitest';
import { LITERAL } from '../../src/incremental/search-patterns.ts';
import { THRESHOLDS } from '../../src/incremental/thresholds.ts';
import { fold } from '../../src/tree/fold.ts';
import { readsOf, stagedReads } from '../support/reads.js';
import { HEADER, Repo, skip } from '../support/repo.js';

const DEFAULTS = { ...THRESHOLDS };
afterEach(() => Object.assign(THRESHOLDS, DEFAULTS));

const include = (name) => `#include "${name}"\n`;
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

/** Each refers to skiff.h in a way that a plain search for that name misses. */
const HIDDEN = {
  'capitals.c': include('SKIFF.H'),
  'little-endian.c': utf16(include('skiff.h')),
  'big-endian.c': utf16(include('skiff.h')).swap16(),
  'spliced.c': include('ski\\\nff.h'),
  'spliced-twice.c': include('s\\ \r\nkiff\\\r\n.h'),
  'spliced-on-a-mac.c': include('skif\\\rf.h'),
  'long-s.c': include('\u017fkiff.h'),
  'kelvin.c': include('s\u212aiff.h'),
  'ligature.c': include('ski\ufb00.h'),
  'joiner.c': include('sk\u200diff.h'),
  'compose.yaml': 'services:\n  app:\n    env_file: SKIFF.h\n',
  'CMakeLists.txt': 'set(A ski)\nadd_library(x ${A}ff.h)\n',
};
const FILLER = Object.fromEntries(Array.from({ length: 60 }, (_, at) => [`fill/u${at}.c`, include(`x${at}.h`)]));

function renamed(files, from, to) {
  const repo = Repo.create({ ...FILLER, ...files, [from]: HEADER });
  if (repo.tryGit(['grep', '-qP', 'include']).status !== 0) skip('needs a Git that was built with PCRE');
  return repo.stage({ [from]: null, [to]: HEADER });
}

async function staged(cwd, minSearchedFiles, cache = false) {
  THRESHOLDS.minSearchedFiles = minSearchedFiles;
  const { findings, paths } = await stagedReads(cwd, cache);
  return { findings, paths, fillers: paths.filter((path) => path in FILLER).length };
}

test('a cold rename reads only the files that may hold the name, however it is written', async () => {
  const repo = renamed(HIDDEN, 'skiff.h', 'Meter.h');
  const [searched, scanned] = [await staged(repo.path('fill'), 0), await staged(repo.root, Infinity)];
  expect(searched.findings).toEqual(scanned.findings);
  expect(searched.findings.map(({ path }) => path).sort()).toEqual(Object.keys(HIDDEN).sort());
  expect([searched.fillers, scanned.fillers]).toEqual([0, 60]);
});

test.each([
  ['an implied ending', { 'a.js': "import './skiff';\n" }, 'skiff.js'],
  ['a name in two strings', { 'a.cpp': 'ifstream in("art/ski" + "ff.png");\n' }, 'art/skiff.png'],
  ['an action', { '.github/workflows/a.yml': 'jobs:\n  a:\n    steps:\n      - uses: ./pack\n' }, 'pack/action.yml'],
  ['a path in a shell script', { 'a.sh': '. "$(dirname "$0")/skiff.env"\n' }, 'skiff.env'],
  ['an object', { Makefile: 'app: skiff.o\n' }, 'skiff.c'],
  ['a name in two variables', { Makefile: 'A = sk\nB = iff\napp: $(A)$(B).c\n' }, 'skiff.c'],
  ['a library', { Makefile: 'LDLIBS = -lSkiff\n' }, 'libSkiff.a'],
  ['a longer name in two strings', { 'a.c': 'fopen("art/xs" + "kiff.png", "r");\n' }, 'art/xskiff.png'],
  ['a generated header', { 'a.cpp': include('ui_skiff.h') }, 'skiff.ui'],
  ['a name that is not ASCII', { 'a.c': include('\u00e9cope.h') + include('e\u0301cope.h') }, '\u00e9cope.h'],
  ['a name with the marks of a pattern', { 'a.c': include('c++ [1].h') }, 'c++ [1].h'],
])('%s is not missed', async (_, files, name) => {
  const repo = renamed(
    files,
    name,
    name.replace(/[a-z](?!.*\/)/, (letter) => letter.toUpperCase()),
  );
  const searched = await staged(repo.root, 0);
  expect(searched.findings).toEqual((await staged(repo.root, Infinity)).findings);
  expect(searched.paths).toContain(Object.keys(files)[0]);
});

test('a Makefile is read only if one of its words may start the name', async () => {
  const files = { 'a/Makefile': 'app: task.o skip.o\n', 'b/Makefile': 'app: ../skiff.h\n' };
  const { findings, paths } = await staged(renamed(files, 'skiff.h', 'Meter.h').root, 0);
  expect(findings.map(({ path }) => path)).toEqual(['b/Makefile']);
  expect(paths).not.toContain('a/Makefile');
});

test('a bare repository is searched too', async () => {
  const bare = renamed({ 'src/a.c': include('../skiff.h') }, 'skiff.h', 'Meter.h')
    .commit()
    .clone('--bare');
  THRESHOLDS.minSearchedFiles = 0;
  const { findings, paths } = await readsOf(bare.root, false, (session) => session.revision('HEAD^..HEAD'));
  expect(findings.map(({ path }) => path)).toEqual(['src/a.c']);
  expect(paths.filter((path) => path in FILLER)).toEqual([]);
});

test('a cache that outlives a run fills up over the next ones', async () => {
  const repo = renamed({ 'a.c': include('skiff.h') }, 'skiff.h', 'Meter.h');
  Object.assign(THRESHOLDS, { scannedBesideSearch: 25 });
  const fillers = [];
  for (let run = 0; run < 4; run++) fillers.push((await staged(repo.root, 0, true)).fillers);
  expect(fillers).toEqual([0, 25, 25, 10]);
  expect(fs.readdirSync(repo.path('.git', 'casegate'))).toContain('names');
});

test('the pattern knows every character whose fold is ASCII', () => {
  const missed = [];
  for (let code = 0x80; code <= 0x1ffff; code++) {
    const character = String.fromCodePoint(code);
    const folded = fold(character);
    if (!/^[\0-\x7f]+$/.test(folded)) continue;
    const pattern = new RegExp(LITERAL.of([`${folded}.h`]).join('|'), 'i');
    const encodings = code < 256 ? ['utf8', 'latin1'] : ['utf8'];
    if (!encodings.every((each) => pattern.test(Buffer.from(`${character}.h`, each).toString('latin1'))))
      missed.push(code.toString(16));
  }
  expect(missed).toEqual([]);
});

test('a new dependency is looked for in the strings of C, beside a name that is searched for', async () => {
  const files = { 'package.json': '{}', 'a.c': 'fopen("node_modules/Dial/a.txt", "r");\n' };
  const repo = renamed(files, 'skiff.h', 'Meter.h').stage({ 'package.json': '{ "dependencies": { "dial": "1" } }' });
  const { findings } = await staged(repo.root, 0);
  expect(findings.map(({ path }) => path)).toEqual(['a.c']);
  expect(findings).toEqual((await staged(repo.root, Infinity)).findings);
});
