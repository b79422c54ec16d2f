// The includes of languages that are not C. Most may also go through its preprocessor.
import type { DecodedText } from '../../text/decode.js';
import { append } from '../../language/limits.js';
import type { Mention, Scan } from '../../language/language.js';
import { ANGLED, QUOTED, ROOTED } from './forms.js';
import { FOREIGN } from './platforms.js';
import { codeOf, scanIncludes } from './scanner.js';

type ScanText = (source: DecodedText) => Scan<Mention>;

const IN_QUOTES = `"[^"\\r\\n]*"|'[^'\\r\\n]*'`;

/** Each match of `statement` ends in a group `name`, which may hold the quotes. */
function withDirectives(statement: RegExp, traitsOf?: (found: RegExpExecArray) => Partial<Mention>): ScanText {
  function* directivesIn(code: string): Generator<Mention> {
    for (const found of code.matchAll(statement)) {
      const { name } = found.groups!;
      const quote = /^["'<]/.test(name!) ? 1 : 0;
      const end = found.index + found[0].length - quote;
      const start = end - name!.length + 2 * quote;
      yield { start, end, path: code.slice(start, end), form: ROOTED, ...traitsOf?.(found) };
    }
  }
  return (source) => {
    if (source.text.search(statement) < 0) return scanIncludes(source);
    const { references, problem, code } = codeOf(source);
    return { references: append([...references], directivesIn(code)), problem };
  };
}

/**
 * `.include` and `.incbin` of GNU as, `%include` of NASM, and the plain words of MASM and similar assemblers, which
 * take a backslash.
 */
export const scanAssembly = withDirectives(
  new RegExp(
    `^[ \\t]*(?:[\\w.$]+:[ \\t]*)?(?<mark>[.%!]?)(?:include|incbin)[ \\t]+(?<name>${IN_QUOTES}|<[^<>\\r\\n]*>|[\\w.\\\\/-]+\\.\\w+(?![^\\s;,]))`,
    'gim',
  ),
  ({ groups }) => ({
    platform: FOREIGN,
    ...(!groups!.mark && { form: QUOTED, takesBackslash: !/^["']/.test(groups!.name!) }),
  }),
);

export const scanFortran = withDirectives(new RegExp(`^[ \\t]*include[ \\t]*(?<name>${IN_QUOTES})`, 'gim'), () => ({
  form: QUOTED,
}));

export const scanProtobuf = withDirectives(
  new RegExp(`(?:^|;)[ \\t]*import(?:[ \\t]+(?:public|weak|option))?[ \\t]*(?<name>${IN_QUOTES})`, 'gm'),
);

/**
 * uic writes an include for each `<header>` of a custom widget, and each `<include>`, into a header in the build
 * folder.
 */
export function scanQtForm({ text }: DecodedText): Scan<Mention> {
  function* headers(): Generator<Mention> {
    for (const found of text.matchAll(/<!--[^]*?(?:-->|$)|<(?:header|include)(\s[^<>]*)?>([^<>&\s]+)(?=<\/)/g)) {
      const [whole, attributes, path] = found;
      const end = found.index + whole.length;
      if (path) yield { start: end - path.length, end, path, form: attributes?.includes('global') ? ANGLED : ROOTED };
    }
  }
  return { references: append([], headers()) };
}
