import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expectCouldNotCheck, needs, Repo, run, tempFolder } from '../support/repo.js';

const FILES = {
  'engine/math/Vector3.h': '',
  'engine/mesh.c': '#include "Vector3.h"\n',
  'tools/plugin/vector3.h': '',
  'tools/export.c': '#include "vector3.h"\n',
};
const ENGINE = { files: ['engine/**'], includeDirs: ['engine/math'] };
const TOOLS = { files: ['tools/**'], includeDirs: ['tools/plugin'] };

const overridesIn = (repo) => JSON.parse(fs.readFileSync(repo.path('.casegate.json'), 'utf8')).overrides;

function init(repo, entries, ...args) {
  const database = join(tempFolder(), 'compile_commands.json');
  fs.writeFileSync(database, typeof entries === 'string' ? entries : JSON.stringify(entries));
  return repo.casegate(['init', '--compile-commands', database, ...args]);
}

const meshIn = (directory) => ({ directory, file: 'engine/mesh.c', arguments: ['cc', '-Iengine/math', '-I/opt/sdk'] });

test("from CMake's own database", () => {
  needs('cmake', 'gcc', 'make');
  const repo = Repo.create({
    ...FILES,
    'CMakeLists.txt': `cmake_minimum_required(VERSION 3.16)\nproject(kiln C)
      add_library(game engine/mesh.c)\ntarget_include_directories(game PRIVATE engine/math)
      add_library(export tools/export.c)\ntarget_include_directories(export SYSTEM PRIVATE tools/plugin)\n`,
  });
  const build = tempFolder();
  expect(run('cmake', ['-S', repo.root, '-B', build, '-DCMAKE_EXPORT_COMPILE_COMMANDS=ON']).status).toBe(0);
  expect(repo.casegate(['init', '--compile-commands', build]).stdout).toContain('Wrote 2 overrides for 2 sources');
  expect(overridesIn(repo)).toEqual([ENGINE, TOOLS]);
  expect(repo.casegate(['init', '--compile-commands', build]).stdout).toContain('Nothing to write');
});

test('from a build on another Windows machine, in another case', () => {
  const repo = Repo.create(FILES);
  const command = String.raw`cl.exe /I"D:\My Work\KILN\Engine\Math" /IC:\sdk /c ..\engine\Mesh.c`;
  const result = init(repo, [{ directory: 'd:\\my work\\kiln\\out', file: '..\\engine\\Mesh.c', command }]);
  expect(result.stderr).toContain('a build in d:/my work/kiln');
  expect(overridesIn(repo)).toEqual([ENGINE]);
});

test('through a link to the root', () => {
  needs('symlinks');
  const repo = Repo.create(FILES);
  const link = join(tempFolder(), 'link');
  fs.symlinkSync(repo.root, link, 'dir');
  expect(init(repo, [meshIn(link)]).stderr).toBe('');
  expect(overridesIn(repo)).toEqual([ENGINE]);
});

test('with response files, in a folder with no Git', () => {
  const repo = new Repo(tempFolder()).write({
    ...FILES,
    'a.rsp': '@b.rsp @a.rsp',
    'b.rsp': Buffer.from('\ufeff-I "engine/math"\r\n', 'utf16le'),
  });
  const entries = [
    { directory: repo.root, file: 'engine/mesh.c', command: 'cc @a.rsp' },
    { directory: repo.root, file: 'tools/export.c', command: 'cc @gone.rsp' },
  ];
  expect(init(repo, entries).stderr).toMatch(/left out 1 command: cannot read the response file .*gone\.rsp/);
  expect(overridesIn(repo)).toEqual([ENGINE]);
});

test('--dry-run prints the file and writes nothing', () => {
  const repo = Repo.create(FILES);
  expect(JSON.parse(init(repo, [meshIn(repo.root)], '--dry-run').stdout)).toEqual({ overrides: [ENGINE] });
  expect(repo.git('status', '--porcelain')).toBe('');
});

test('the file keeps its encoding', () => {
  const repo = Repo.create({ ...FILES, '.casegate.json': Buffer.from('\ufeff// café\r\n{}', 'utf16le') });
  init(repo, [meshIn(repo.root)]);
  expect(fs.readFileSync(repo.path('.casegate.json'), 'utf16le')).toMatch(/^\ufeff\/\/ café\r\n{\r\n {2}"overrides"/);
});

test('bad input is refused, and nothing is written', () => {
  const repo = Repo.create({ ...FILES, '.casegate.json': '{}' });
  expectCouldNotCheck(repo.casegate(['init', '--compile-commands', 'none.json']), /none\.json: it does not exist/);
  expectCouldNotCheck(init(repo, '[{'), /not valid JSON/);
  expectCouldNotCheck(init(repo, {}), /must hold a list/);
  expectCouldNotCheck(init(repo, [meshIn(repo.root), null]), /entry 2 needs/);
  expectCouldNotCheck(init(repo, [{ ...meshIn(tempFolder()), file: 'other.c' }]), /compiles no file of/);
  fs.chmodSync(repo.path('.casegate.json'), 0o444);
  expectCouldNotCheck(init(repo, [meshIn(repo.root)]), /read-only.*p4 edit/);
  expect(fs.readFileSync(repo.path('.casegate.json'), 'utf8')).toBe('{}');
});

test('a nested configuration gets a notice when it is staged, and in a whole check', () => {
  const repo = Repo.create({ ...FILES, '.casegate.json': '{ "ignore": ["vendor"] }', 'vendor/.casegate.json': '{}' });
  const notice = /^casegate: engine\/\.casegate\.json is not read\. .*"overrides".*\n$/;
  const staged = () => {
    repo.git('add', '-A');
    return repo.casegate(['check-staged']);
  };
  repo.write({ 'engine/.casegate.json': '{}' });
  expect(staged()).toMatchObject({ status: 0, stderr: expect.stringMatching(notice) });
  repo.git('commit', '-qm', 'nested');
  expect(repo.casegate(['check']).stderr).toMatch(notice);
  expect(repo.casegate(['check', '--worktree']).stderr).toMatch(notice);
  repo.write({ 'engine/new.c': '' });
  expect(staged().stderr).toBe('');
});

test('with no database, the sources that have no declared path get what their folder needs', () => {
  const repo = Repo.create({
    'libs/math/plane.h': '',
    'libs/gfx/light.h': '',
    'game/a.c': '#include "plane.h"\n',
    'game/a.h': '#include "gfx/light.h"\n',
    'tools/b.c': '#include "plane.h"\n',
    'test/c.c': '#include "plane.h"\n',
    'test/c.dsp': '# ADD CPP /I "..\\libs\\math"\nSOURCE=c.c\n',
    '.casegate.json': JSON.stringify({ overrides: [TOOLS] }),
  });
  expect(repo.casegate(['init']).stdout).toContain('inferred');
  expect(overridesIn(repo)).toEqual([{ files: ['game/**'], includeDirs: ['libs', 'libs/math'] }, TOOLS]);
  expect(repo.casegate(['init']).stdout).toContain('Nothing to write');
});
