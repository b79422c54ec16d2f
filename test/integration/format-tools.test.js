// The real tools confirm the cases that test/unit/format-cases.test.js checks casegate against.
import { afterAll, expect, test } from 'vitest';
import { findingsOf, fixed } from '../support/build-cases.js';
import { FORMAT_CASES } from '../support/formats/cases.js';
import { cleanUp, TOOLS } from '../support/formats/tools.js';
import { needs, Repo, tempFolder } from '../support/repo.js';

afterAll(cleanUp);

test.each(FORMAT_CASES)('$tool $verdict on $text', async ({ tool, verdict, files }) => {
  needs('posix', 'twins', ...TOOLS[tool].needs);
  const expectVerdict = async (project, accepted) => {
    const { accepts, output } = await TOOLS[tool].judge(new Repo(tempFolder()).write(project).root);
    expect(accepts, output).toBe(accepted);
  };
  await expectVerdict(files, verdict === 'passes');
  if (verdict === 'fails') await expectVerdict(fixed(files, await findingsOf({ files })), true);
});
