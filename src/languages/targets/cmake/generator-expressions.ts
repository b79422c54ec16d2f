import { absolute, outside, unknown } from '../script/values.js';
import type { Context } from './context.js';
import { itemsOf } from './scope.js';

/** The items of lists that may hold generator expressions. A condition counts as true unless it is plainly 0. */
export function evaluatedItems(context: Context, words: readonly string[]): string[] {
  if (!words.some((word) => word.includes('$<'))) return itemsOf(words);
  // An expression may span several arguments.
  const open = [''];
  for (const token of words.join(';').split(/(\$<|>)/)) {
    if (token === '$<') open.push('');
    else {
      const text = token === '>' && open.length > 1 ? evaluate(context, open.pop()!) : token;
      context.sources.budget.spend(text.length);
      open[open.length - 1] += text;
    }
  }
  return itemsOf([open.length > 1 ? `${open[0]};${unknown(`$<${open[1]}`)}` : open[0]!]);
}

/** The inner expressions are already replaced. */
function evaluate({ model }: Context, expression: string): string {
  const colon = expression.indexOf(':');
  const [name, content] = colon < 0 ? [expression, ''] : [expression.slice(0, colon), expression.slice(colon + 1)];
  if (/^(0|INSTALL_INTERFACE|LINK_ONLY|TARGET_OBJECTS)$/.test(name)) return '';
  if (/^(1|BUILD_INTERFACE|BUILD_LOCAL_INTERFACE|COMPILE_ONLY|TARGET_NAME\w*|REMOVE_DUPLICATES)$|^\0/.test(name))
    return content;
  if (name === 'SEMICOLON') return ';';
  const [first = '', ...rest] = content.split(',');
  if (name === 'IF' || name === 'LINK_LIBRARY' || name === 'LINK_GROUP') return rest.join(';');
  if (name === 'INSTALL_PREFIX' || /^TARGET_\w*FILE/.test(name)) return outside(`$<${expression}>`);
  const [target] = name === 'TARGET_PROPERTY' ? model.named(first) : [];
  if (target && rest[0] === 'SOURCE_DIR') return absolute(target.directory.folder);
  if (name === 'TARGET_PROPERTY' && /^(INTERFACE_)?INCLUDE_DIRECTORIES$/.test(rest[0] ?? ''))
    return (rest[0]!.startsWith('INTERFACE_') ? USAGE_OF : PATH_OF) + first;
  return unknown(`$<${expression}>`);
}

/** These start an item that stands for the include directories of the target that is named after them. */
export const USAGE_OF = '\x06';
export const PATH_OF = '\x07';
