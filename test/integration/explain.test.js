import { expect, test } from 'vitest';
import { expectCouldNotCheck, Repo, tempFolder } from '../support/repo.js';

const folder = () =>
  new Repo(tempFolder()).write({
    '.casegate.json': '{ "external": ["sdk.h"] }',
    'CMakeLists.txt': [
      'add_library(game game/a.c)',
      'target_include_directories(game PRIVATE core)',
      'add_library(tool game/a.c)',
      'target_include_directories(tool PRIVATE addon ${ELSEWHERE})',
    ].join('\n'),
    'core/Timer.h': '',
    'addon/timer.h': '',
    'far/away/radio.h': '',
    'game/a.c': '#include "timer.h"\n#include "radio.h"\n#include <stdio.h>\n#include "sdk.h"\nint a;\n',
    'notes.bin': '',
  });

test('it shows the paths with their origins, what each system opens for each target, and the verdict', () => {
  const { status, stdout } = folder().casegate(['explain', 'game/a.c:1']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Target game \(CMakeLists.txt:1\).* complete\.\n +core {2}from CMakeLists.txt:2\n/);
  expect(stdout).toMatch(/ELSEWHERE.* from CMakeLists.txt:4, could not be followed/);
  expect(stdout).toMatch(/far\/away {2}because "radio.h" at game\/a.c:2/);
  expect(stdout).toMatch(/For game .*\n +Windows opens core\/Timer.h.*\n +Linux opens no file/);
  expect(stdout).toMatch(/For tool .*\n +Windows opens addon\/timer.h.*\n +Linux opens addon\/timer.h/);
  expect(stdout.match(/Verdict: .*/g)).toEqual([expect.stringContaining('error (reference-case)')]);
});

test('with no line it explains every reference, from a subfolder and in any case', () => {
  const repo = folder();
  const { stdout } = repo.casegate(['explain', 'A.c'], { cwd: repo.path('game') });
  expect(stdout.match(/Verdict: .*/g)).toEqual(
    [/error/, /the same file/, /well-known name/, /not judged/].map((text) => expect.stringMatching(text)),
  );
});

test('a line with no reference, and a file that is not read', () => {
  const repo = folder();
  expect(repo.casegate(['explain', 'game/a.c:5:1']).stdout).toContain('game/a.c:5 has no reference');
  expectCouldNotCheck(repo.casegate(['explain', 'notes.bin']), /not a kind of file/);
  expectCouldNotCheck(repo.casegate(['explain', 'game/b.c']), /does not exist/);
  expectCouldNotCheck(repo.casegate(['explain']), /needs a FILE/);
});
