// test/integration/format-tools.test.js runs the same cases with the real tools.
import { expect, test } from 'vitest';
import { scanContent } from '../../src/language/scan.ts';
import { COMPONENT_TEMPLATE } from '../../src/languages/formats/web.ts';
import { LANGUAGES, languageOf } from '../../src/languages/index.ts';
import { findingsOf, verdictOn } from '../support/build-cases.js';
import { FORMAT_CASES } from '../support/formats/cases.js';
import { treeOf } from '../support/memory.js';

test.each(FORMAT_CASES)('$file, where $tool $verdict: $text', async ({ verdict, files }) => {
  expect(verdict === 'fails' ? ['fixed'] : ['silent', 'warns']).toContain(await verdictOn({ files }));
});

test('every kind of path that can be an error has a case that its tool confirms', async () => {
  const confirmed = new Set();
  for (const { file, files } of FORMAT_CASES.filter(({ verdict }) => verdict === 'fails')) {
    const { references } = scanContent(languageOf(treeOf(files).get(file)), Buffer.from(files[file]));
    for (const { line, column } of await findingsOf({ files }))
      confirmed.add(references.find((each) => each.line === line && each.column === column).form);
  }
  const canBlock = ({ warns, rule, declares }) => warns !== 'both' && !rule && !declares;
  const forms = [...LANGUAGES, COMPONENT_TEMPLATE].flatMap(({ name, fields = [] }) =>
    fields.flatMap((field, index) => (canBlock(field) ? `${name}#${index}` : [])),
  );
  expect(forms.length).toBeGreaterThan(30);
  expect(forms.filter((form) => !confirmed.has(form))).toEqual([]);
});
