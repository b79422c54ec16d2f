import { describe, expect, test } from 'vitest';
import { Workspace } from '../support/p4.js';
import { BAD, GOOD, HEADER } from '../support/repo.js';

const real = { real: true };
const wrongCase = (path) => `error reference-case ${path} -> Gauge.h`;

describe('several roots', () => {
  const FILES = { 'dev/Gauge.h': HEADER, 'rel/1.0/Gauge.h': HEADER, 'rel/2.0/gauge.h': HEADER };

  test('are each a project, and one may have no files yet', () => {
    const roots = ['//depot/main/dev', '//depot/main/rel/*', '//depot/main/next', '//future/*'];
    const workspace = Workspace.create(FILES).guard(...roots);
    workspace.add({ 'notes.c': BAD }).submit().add({ 'dev/a.c': BAD, 'rel/1.0/b.c': BAD, 'rel/2.0/c.c': BAD });
    expect(workspace.refused(...roots)).toEqual([wrongCase('a.c'), wrongCase('b.c')]);
  });

  test('give a file to the innermost', () => {
    const roots = ['//depot/main/*', '//depot/main/rel/*'];
    const workspace = Workspace.create(FILES).add({ 'rel/1.0/b.c': BAD });
    expect(workspace.refused(...roots)).toEqual([wrongCase('b.c')]);
    workspace.guard(...roots, '--report-only').p4('submit', '-c', '2');
    expect(workspace.briefs('check', ...roots)).toEqual([wrongCase('b.c')]);
  });
});

describe('a merge', () => {
  const ROOTS = ['//depot/main/dev', '//depot/main/rel'];
  const lines = (first, last) => `${first}1\n2\n3\n4\n${last}`;

  /** dev has findings that rel lacks, and both have edited both.c. */
  function diverged() {
    const files = { 'dev/.casegate.json': '{}', 'dev/Gauge.h': HEADER, 'dev/a.c': GOOD, 'dev/both.c': lines('', '') };
    const workspace = Workspace.create(files, real).p4('integrate', 'dev/...', 'rel/...').submit();
    workspace.edit({ 'dev/a.c': BAD, 'dev/both.c': lines(BAD, ''), 'rel/both.c': lines('', '5\n') });
    return workspace.add({ 'dev/b.c': BAD, 'dev/aux.txt': '' }).submit();
  }
  const merge = (workspace, from = 'dev/...') => workspace.p4('integrate', from, 'rel/...').p4('resolve', '-am');

  test('carries the old findings of another root, and no new one', () => {
    const workspace = merge(diverged()).edit({ 'rel/b.c': `${BAD}#include "GAUGE.h"\n` });
    const onlyNew = [{ path: 'b.c', line: 2 }];
    expect(workspace.findings('check', '--changelist', 'default')).toMatchObject(onlyNew);
    expect(workspace.refused(...ROOTS)).toEqual([wrongCase('b.c')]);
    workspace.p4('shelve', '-c', '4');
    expect(workspace.asAdmin().findings('check', ...ROOTS, '--changelist', '4')).toMatchObject(onlyNew);
    workspace.p4('shelve', '-d', '-c', '4').followAdvice(workspace.guard(...ROOTS).refusal('4'));
    expect([workspace.read('rel/a.c'), workspace.read('rel/b.c')]).toEqual([BAD, BAD + GOOD]);
    workspace.p4('submit', '-c', '4');
    expect(workspace.asAdmin().briefs('check', ...ROOTS, '--changelist', '4')).toEqual([]);
    expect(workspace.asAdmin().briefs('check', ROOTS[1], '--changelist', '4')).toHaveLength(4);
  });

  test('of an older change carries what has been fixed since', () => {
    const workspace = diverged().edit({ 'dev/a.c': GOOD }).move('dev/Gauge.h', 'dev/gauge.h').submit();
    expect(
      merge(workspace.guard(...ROOTS), 'dev/...@3')
        .submit()
        .read('rel/a.c'),
    ).toBe(BAD);
  });

  test('is blamed for a finding that neither branch has', () => {
    const workspace = diverged().move('dev/Gauge.h', 'dev/gauge.h').submit().add({ 'dev/c.c': BAD }).submit();
    workspace.p4('integrate', 'dev/...@5,5', 'rel/...');
    expect(workspace.refused(...ROOTS)).toEqual([wrongCase('c.c')]);
  });

  test('from a folder that is not checked excuses nothing, and fix ends the block', () => {
    const workspace = merge(diverged().p4('delete', 'dev/aux.txt').submit()).guard(ROOTS[1]);
    const output = workspace.refusal();
    expect(output).toContain('3 errors');
    workspace.followAdvice(output).p4('submit', '-c', '5');
  });

  test('within a root is a new file', () => {
    const workspace = diverged().p4('integrate', 'dev/b.c', 'dev/c.c');
    expect(workspace.briefs('check', '--changelist', 'default')).toEqual([wrongCase('c.c')]);
    expect(workspace.refused(...ROOTS)).toEqual([wrongCase('c.c')]);
  });

  test('by populate fills a root from another root, but not from elsewhere', () => {
    const workspace = diverged();
    const populate = (...roots) =>
      workspace.guard(...roots, '//depot/main/v1').tryP4(['populate', '//depot/main/dev/...', '//depot/main/v1/...']);
    expect(populate(ROOTS[1]).output).toContain('reference-case');
    expect(populate(...ROOTS).status).toBe(0);
  });

  test('carries a move', () => {
    const workspace = diverged()
      .move('dev/b.c', 'dev/c.c')
      .move('dev/a.c', 'dev/d.c')
      .submit()
      .guard(...ROOTS);
    expect(workspace.p4('copy', '-v', 'dev/...', 'rel/...').tryP4(['submit', '-d', 'copy']).status).toBe(0);
  });
});

// The real server that we test with has neither type of stream.
describe('with the stand-in, a stream that holds only its changes', () => {
  function streams(type, paths = 'share ...', parent = 'trunk', own = {}) {
    const files = { '.casegate.json': '{ "ignore": ["lib"] }', 'Gauge.h': HEADER, 'a.c': GOOD, 'old.c': BAD };
    const inTrunk = Object.entries(files).map(([path, text]) => [`trunk/${path}`, text]);
    const workspace = Workspace.create({ ...Object.fromEntries(inTrunk), ...own }, { standIn: true });
    const define = (name, kind, above, lines) => {
      const form = `Stream: //depot/main/${name}\nType: ${kind}\nParent: //depot/main/${above}\nPaths:\n\t${lines}\n`;
      workspace.pipeToP4(form, 'stream', '-i');
    };
    define('view', 'virtual', 'trunk', 'share ...');
    define('work', type, parent, paths);
    return workspace.guard('//depot/main/*');
  }

  test.each([
    ['task', 'trunk'],
    ['sparsedev', 'view'],
  ])('of type %s is judged over its parent, with its configuration', (type, parent) => {
    const workspace = streams(type, undefined, parent);
    workspace.add({ 'work/lib/b.c': BAD, 'work/old.c': `${BAD}int more;\n` }).submit();
    expect(workspace.briefs('check', '//depot/main/work')).toEqual([wrongCase('old.c')]);
    expect(workspace.add({ 'work/c.c': BAD, 'work/A.c': '' }).refused('//depot/main/*')).toEqual([
      'error path-collision A.c',
      wrongCase('c.c'),
    ]);
  });

  test("breaks its parent's files by a move, and no longer has what it moved", () => {
    const workspace = streams('sparsedev').add({ 'work/Gauge.h': HEADER }).submit();
    workspace.move('work/Gauge.h', 'work/Meter.h');
    expect(workspace.refused('//depot/main/*')).toContain('error reference-broken a.c -> Meter.h');
    workspace.guard('//depot/main/*', '--report-only').p4('submit', '-c', '3');
    workspace.guard('//depot/main/*').add({ 'work/gauge.h': '' }).guard('//depot/main/*', '--format', 'json');
    expect(workspace.tryP4(['submit', '-d', 'change']).output).not.toContain('path-collision');
  });

  test('takes a plain move of a file that only the parent shows', () => {
    const workspace = streams('task', undefined, undefined, { 'work/a.c': GOOD });
    expect(workspace.move('work/a.c', 'work/b.c').tryP4(['submit', '-d', 'move'])).toMatchObject({ status: 0 });
  });

  test('sees its parent at the changelist that it is pinned to', () => {
    const workspace = streams('sparserel', 'share ... @1').add({ 'trunk/Meter.h': '' }).submit();
    workspace.add({ 'work/meter.h': '' }).submit();
    expect(workspace.add({ 'work/c.c': BAD }).refused('//depot/main/*')).toEqual([wrongCase('c.c')]);
  });

  test('of another type has only its own files', () => {
    const workspace = streams('development').add({ 'work/gauge.h': '', 'work/c.c': BAD }).submit();
    expect(workspace.briefs('check', '//depot/main/work')).toEqual([]);
  });
});
