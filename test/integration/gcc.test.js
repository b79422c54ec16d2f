import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { seededRandom } from '../../scripts/lib/sandbox.js';
import { Repo, run } from '../support/repo.js';

const ROOTS = ['include', 'deps/kit'];
const FOLDERS = ['app', 'app/Ui', 'include/Net', 'include/Net/io', 'deps/kit', 'deps/kit/Util'];
const CONTEXTS = [
  (line) => line,
  (line) => `/* a */ ${line.replace('#', '%: /* b */ ')}`,
  (line) => line.replace('include', 'incl\\\r\nude'),
  (line) => `#if 0\n#else\n${line}\n#endif`,
  (line) => `const char *a = "/*"; int b = 1'000;\r${line}`,
  (line) => `#if 0\n${line}\n#endif`,
  (line) => `// a \\\n${line}`,
  (line) => `const char *a = R"x(\n${line}\n)x";`,
];

test.for([1, 2, 3])(
  'in generated tree %i, casegate blocks just the files that gcc cannot preprocess',
  (seed, { skip }) => {
    if (run('gcc', ['-E', '-x', 'c++', '-'], { input: '' }).status !== 0) skip('needs gcc with C++');
    const random = seededRandom(seed);
    const any = (list) => list[Math.floor(random() * list.length)];
    const flipOne = (text) => {
      const { 0: letter, index } = any([...text.matchAll(/[a-z]/gi)]);
      return (
        text.slice(0, index) + (letter < 'a' ? letter.toLowerCase() : letter.toUpperCase()) + text.slice(index + 1)
      );
    };
    const headers = Array.from({ length: 20 }, (_, index) => `${any(FOLDERS)}/${any(['Part', 'part'])}${index}.h`);
    const sources = Array.from({ length: 60 }, (_, index) => {
      const [folder, header] = [any(FOLDERS), any(headers)];
      const root = ROOTS.find((each) => header.startsWith(each) && random() < 0.7);
      const path = posix.relative(root ?? folder, header);
      const written = any([(text) => text, flipOne, flipOne, (text) => text.replace('/', '\\')])(path);
      return [
        `${folder}/unit${index}.cpp`,
        `${any(CONTEXTS)(root && random() < 0.5 ? `#include <${written}>` : `#include "${written}"`)}\n`,
      ];
    });
    const flags = ROOTS.map((root) => `-I${root}`);
    const repo = Repo.create({
      Makefile: `CPPFLAGS = ${flags.join(' ')}\n`,
      ...Object.fromEntries([...headers.map((path) => [path, '']), ...sources]),
    });

    const failing = () =>
      sources
        .map(([path]) => path)
        .filter((path) => run('gcc', ['-E', ...flags, path], { cwd: repo.root }).status !== 0);
    const blocked = repo.findings('check').filter(({ severity }) => severity === 'error');
    expect(blocked.map(({ path }) => path)).toEqual(failing().sort());
    expect(blocked.length).toBeGreaterThan(10);
    expect(repo.casegate(['fix', '--all']).status).toBe(0);
    expect(failing()).toEqual([]);
  },
);
