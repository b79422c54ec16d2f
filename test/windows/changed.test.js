import fs from 'node:fs';
import { expect, test } from 'vitest';
import { recipe } from '../support/docs.js';
import { BAD, GOOD, HEADER, Repo, runLine, skip } from '../support/repo.js';

test("the manual's build step for a tree with old findings reports only the new one", () => {
  if (!process.env.CASEGATE_EXE) skip('needs the executable, which `npm run test:windows` builds');
  const solution = Repo.create({ 'Src/Gauge.h': HEADER, 'Src/App.c': GOOD, 'Src/Old.c': BAD });
  fs.mkdirSync(solution.path('tools'));
  fs.copyFileSync(process.env.CASEGATE_EXE, solution.path('tools/casegate-win-x64.exe'));
  const step = recipe('visual-studio.md', '--changed').trim().replaceAll('$(SolutionDir)', `${solution.root}\\`);
  const build = () => runLine(step, { cwd: solution.path('Src') });
  expect(build()).toMatchObject({ status: 0, output: '' });
  solution.write({ 'Src/App.c': BAD });
  const { status, output } = build();
  expect([status, output.match(/\w+\.c\(1,11\): error/g)]).toEqual([1, ['App.c(1,11): error']]);
});
