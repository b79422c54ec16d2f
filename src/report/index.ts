import { gccReport, githubReport, msvcReport } from './lines.js';
import { jsonReport } from './json.js';
import type { Reporter } from './report.js';
import { sarifReport } from './sarif.js';
import { textReport } from './text.js';

export const REPORTERS = {
  text: textReport,
  json: jsonReport,
  sarif: sarifReport,
  github: githubReport,
  msvc: msvcReport,
  gcc: gccReport,
} satisfies Record<string, Reporter>;

export type ReportFormat = keyof typeof REPORTERS;
