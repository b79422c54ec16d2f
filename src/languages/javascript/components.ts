import { append, checkCount } from '../../language/limits.js';
import { tokenizeMarkup } from '../../language/markup.js';
import type { Mention, Scan } from '../../language/language.js';
import { scanImports } from './imports.js';
import { moduleMention } from './specifiers.js';
import { templateMentions } from './templates.js';

/** Vue, Svelte and Astro files: their script blocks, Astro's front matter, and the modules that their markup names. */
export function scanComponent(text: string): Scan<Mention> {
  const scans: Scan<Mention>[] = [];
  const opening = /^\s*---[ \t]*(?=[\r\n])/.exec(text)?.[0].length;
  let markupStart = 0;
  if (opening !== undefined) {
    const length = text.slice(opening).search(/^---/m);
    if (length < 0) return { references: [], problem: 'its front matter is never closed' };
    markupStart = opening + length;
    scans.push(scanImports(text.slice(opening, markupStart), { jsx: false, typescript: true }, opening));
  }
  const markup = text.slice(markupStart);
  for (const scan of scriptBlocks(markup, markupStart)) scans.push(scan);
  scans.push({ references: templateMentions(markup, markupStart) });
  return {
    references: scans.reduce<Mention[]>((all, scan) => append(all, scan.references), []),
    problem: scans.find((scan) => scan.problem)?.problem,
  };
}

function scriptBlocks(markup: string, offset: number): Scan<Mention>[] {
  const scans: Scan<Mention>[] = [];
  let attributes: Map<string, { text: string; start: number }> | undefined;
  let attribute = '';
  let codeStart: number | undefined;
  const isScript = (start: number, end: number): boolean => markup.slice(start, end).toLowerCase() === 'script';
  const takeSource = (): void => {
    checkCount(scans.length);
    const source = attributes?.get('src');
    if (source?.text.startsWith('.')) scans.push({ references: moduleMention(source.text, offset + source.start) });
  };
  tokenizeMarkup(markup, 'html', {
    onopentagname: (start, end) => (attributes = isScript(start, end) ? new Map() : undefined),
    onattribname: (start, end) => (attribute = markup.slice(start, end).toLowerCase()),
    onattribdata: (start, end) => attributes?.set(attribute, { text: markup.slice(start, end), start }),
    onselfclosingtag: takeSource,
    onopentagend(end) {
      takeSource();
      if (attributes) codeStart = end + 1;
    },
    onclosetag(start, end) {
      if (codeStart === undefined || !isScript(start, end)) return;
      const lang = attributes?.get('lang')?.text.toLowerCase() ?? '';
      const isCode =
        /^([jt]sx?|typescript|)$/.test(lang) && !/json|template|html/i.test(attributes?.get('type')?.text ?? '');
      const syntax = { jsx: /^(tsx|jsx?|)$/.test(lang), typescript: true };
      if (isCode) scans.push(scanImports(markup.slice(codeStart, start - 2), syntax, offset + codeStart));
      codeStart = undefined;
    },
  });
  if (codeStart !== undefined) scans.push({ references: [], problem: 'a <script> is never closed' });
  return scans;
}
