import type { TextEdit } from 'vscode-languageserver';
import type { Reference } from '../language/language.js';
import { scanContent } from '../language/scan.js';
import { languageOf } from '../languages/index.js';
import type { Finding } from '../rules/finding.js';
import { Entry, FILE_MODE } from '../tree/entry.js';
import { nameOf } from '../tree/paths.js';
import type { PositionedText } from './positions.js';

interface CommentSyntax {
  /** Matches a language's name, or else the file's name with a slash before it. */
  files: RegExp;
  /** What is added to the line. `%` stands for the mark. */
  comment: string;
  /** The lines that can take it. Elsewhere it would be inside a tag or be shown as text. */
  lines?: RegExp;
}

const MARK = 'casegate-ignore';

/** The first row that fits is used. JSON, solutions and Dockerfiles allow no comment at the end of a line. */
const SYNTAXES: readonly CommentSyntax[] = [
  { files: /^(c|c\+\+|protobuf|resource script|sass|tsconfig)$/, comment: ' // %' },
  {
    files: /\.(cs|fs|java|kts?|scala|groovy|gradle|go|rs|swift|dart|d|zig|hx|s?vh?|dtsi?|qml|qbs)$/i,
    comment: ' // %',
  },
  { files: /^(javascript|typescript|tsx|component)$|\.php$/i, comment: ' // %', lines: /^[^<]*[;,"'(){[]\s*$/ },
  { files: /^css$|\.(s|sx|ld)$/i, comment: ' /* % */' },
  { files: /\.n?asm$/i, comment: ' ; %' },
  // Make would keep a space before the comment in the variable's value.
  { files: /makefile$/, comment: '# %', lines: /^(?!\t).*=/ },
  { files: /makefile$|^(q|c)make|^(yaml|meson|bazel|starlark)$/, comment: ' # %' },
  { files: /\.(pyw?|rb|p[lm]|r|jl|nim|exs?|cr|gni?|gypi?|toml|tf|gd|(ba|z)?sh|ps1)$/i, comment: ' # %' },
  { files: /\.luau?$/i, comment: ' -- %' },
  {
    files: /^(msbuild.*|html|component|qt .*|eclipse)$|\.(xml|a?xaml|resx|config|nuspec|plist|xsd|xslt?|svg)$/i,
    comment: ' <!-- % -->',
    lines: />\s*$/,
  },
  { files: /^markdown$/, comment: ' <!-- % -->' },
];

/** The edit that silences a finding's line. Undefined where no comment can safely be added. */
export function ignoreComment(content: PositionedText, { path, line }: Finding): TextEdit | undefined {
  const language = languageOf(new Entry(path, FILE_MODE, ''));
  if (!language || line === undefined) return undefined;
  const { start, end } = content.lineAt(line - 1);
  const text = content.text.slice(start, end);
  const syntax = SYNTAXES.find(
    ({ files, lines }) => (files.test(language.name) || files.test(`/${nameOf(path)}`)) && (lines?.test(text) ?? true),
  );
  // A comment would end a continued line.
  if (!syntax || /[\\`^]\s*$/.test(text)) return undefined;
  const edit = { range: content.rangeOf(end, end), newText: syntax.comment.replace('%', MARK) };

  // The scanner must see the comment, and the same paths as before.
  const scan = (version: PositionedText): readonly Reference[] =>
    scanContent(language, Buffer.from(version.text)).references;
  const [before, after] = [scan(content), scan(content.changed({ range: edit.range, text: edit.newText }))];
  const isSame = before.length === after.length && before.every((each, at) => each.written === after[at]!.written);
  return isSame && after.some((each) => each.line === line && each.excused) ? edit : undefined;
}
