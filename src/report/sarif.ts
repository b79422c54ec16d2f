import { VERSION } from '../build-info.js';
import { RULES } from '../config/catalog.js';
import { isFixable, type Finding } from '../rules/finding.js';
import { splitLines } from '../text/lines.js';
import { encodePath } from '../text/path-bytes.js';
import { percentEscape, printable } from '../text/printable.js';
import { jsonList, toJson } from './json.js';
import { oneLine, type Report } from './report.js';

const SCHEMA = 'https://json.schemastore.org/sarif-2.1.0.json';
const RULE_NAMES = Object.keys(RULES);

export function* sarifReport({ findings }: Report): Generator<string> {
  const rules = Object.entries(RULES).map(([id, { summary }]) => ({ id, shortDescription: { text: summary } }));
  const tool = { driver: { name: 'casegate', version: VERSION, rules } };
  yield `{"$schema":"${SCHEMA}","version":"2.1.0","runs":[{"tool":${toJson(tool)},"columnKind":"utf16CodeUnits","results":`;
  yield* jsonList(findings, resultOf);
  yield '}]}\n';
}

function uriOf(path: string): string {
  return encodePath(path)
    .toString('latin1')
    .replace(/[^\w./~-]/g, percentEscape);
}

function regionOf({ line, column, written = '' }: Finding): object {
  // GitHub's code scanning needs a region even for a finding about a path.
  if (line === undefined) return { startLine: 1, startColumn: 1, endLine: 1, endColumn: 1 };
  const lines = splitLines(written);
  const endColumn = (lines.length === 1 ? column! : 1) + lines.at(-1)!.length;
  return { startLine: line, startColumn: column, endLine: line + lines.length - 1, endColumn };
}

function resultOf(finding: Finding): object {
  const artifactLocation = { uri: uriOf(finding.path), uriBaseId: '%SRCROOT%' };
  const region = regionOf(finding);
  const replacements = [{ deletedRegion: region, insertedContent: { text: finding.expected } }];
  // In a SARIF message, brackets make a link and braces a placeholder.
  const text = printable(oneLine(finding)).replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&');
  return {
    ruleId: finding.rule,
    ruleIndex: RULE_NAMES.indexOf(finding.rule),
    level: finding.severity,
    message: { text },
    locations: [{ physicalLocation: { artifactLocation, region } }],
    fixes:
      isFixable(finding) && !finding.rename
        ? [{ description: { text: 'Correct the path' }, artifactChanges: [{ artifactLocation, replacements }] }]
        : undefined,
  };
}
