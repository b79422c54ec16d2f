import { append } from '../../language/limits.js';
import type { Mention } from '../../language/language.js';
import { C_COMMENT, html, tokens } from '../formats/readers.js';
import { scanImports } from './imports.js';
import { moduleMention } from './specifiers.js';

const MAY_HAVE_MODULES = /(?:src=|poster=|href=|url\()\s*["']?[@~$]|\b(?:require|import)\(/;
const BUNDLED =
  /^(img|source|video|audio|enhanced:img|script|style|template)@(src|poster)$|^(image|use)@(xlink:)?href$|^url$/;
/** A tilde before a name only says that what follows is a module. */
const ALIASED = /^(?:(~)(?!\/)|(?=[@~$]))[^{}]*\.\w+([?#].*)?$/;
const BOUND = /@(:|v-bind:)/;

const read = html(tokens(/\burl\(\s*["']?(?<url>[^\s"'()]+)/, C_COMMENT));

/** The modules that the markup and styles of a component name. Their plain URLs are a row of the table of formats. */
export function templateMentions(markup: string, offset: number): Mention[] {
  const mentions: Mention[] = [];
  if (!MAY_HAVE_MODULES.test(markup)) return mentions;
  read(markup, ({ key, start, text }) => {
    const aliased = BUNDLED.test(key) && ALIASED.exec(text);
    if (aliased) {
      const skipped = aliased[1]?.length ?? 0;
      append(mentions, moduleMention(text.slice(skipped), offset + start + skipped));
    } else if (BOUND.test(key) && /\b(require|import)\(/.test(text)) {
      append(mentions, scanImports(text, { jsx: false, typescript: false }, offset + start).references);
    }
  });
  return mentions;
}
