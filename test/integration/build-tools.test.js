// The real tools judge the verdicts that test/unit/build-logic.test.js checks casegate against.
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { BUILD_CASES, findingsOf, fixed } from '../support/build-cases.js';
import { needs, runLine, tempFolder } from '../support/repo.js';

const WINDRES = 'x86_64-w64-mingw32-windres';
/** CMake looks for every source as it configures, and is spared its trials of the compiler. */
const TRUSTING = '-DCMAKE_C_COMPILER_FORCED=1 -DCMAKE_C_COMPILER_ID_RUN=1';
const JUDGES = {
  make: { programs: ['make'], line: 'make && test -f app' },
  cmake: { programs: ['make', 'cmake'], line: `cmake -B out ${TRUSTING}` },
  // A shadow build, as Qt Creator makes.
  qmake: {
    programs: ['make', 'qmake', 'g++'],
    line: 'mkdir out && cd out && QT_SELECT=5 qmake ../app.pro && make && test -f app',
  },
  windres: { programs: [WINDRES], line: `${WINDRES} --preprocessor=cpp app.rc app.o` },
};

function build(tool, files) {
  const cwd = tempFolder();
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(cwd, path)), { recursive: true });
    fs.writeFileSync(join(cwd, path), content);
  }
  return runLine(JUDGES[tool].line, { cwd });
}

test.each(BUILD_CASES)('$tool, $verdict: $title', async (row) => {
  const { tool, verdict, base, files } = row;
  needs('posix', 'twins', 'gcc', ...JUDGES[tool].programs);
  const expectBuilds = (tree, isDue) => {
    const { status, output } = build(tool, tree);
    expect(status === 0, output).toBe(isDue);
  };
  if (base) expectBuilds(base, true);
  expectBuilds(files, verdict === 'builds' || verdict === 'passes');
  if (verdict === 'fixed') expectBuilds(fixed(files, await findingsOf(row)), true);
});
