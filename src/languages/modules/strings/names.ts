// Decides which paths in the code must exist, and which literal holds each part of them.
import { once } from '../../../collections.js';
import { fold } from '../../../tree/fold.js';
import { PATH_CHARACTERS } from '../../formats/strings.js';
import type { AddName, Name } from '../language.js';
import { HERE, textOf, type PathPieces } from './expressions.js';
import { asksOrWrites, changesFolder, firstWindowsSign, isInWindowsBranch, triesSpellings } from './signs.js';
import type { StringKind, PathUse } from './syntax.js';

/** The path up to its last folder, if its end is unknown. */
function fixedPart({ pieces, isOpen }: PathPieces): string {
  const path = textOf(pieces);
  return (isOpen ? path.slice(0, path.lastIndexOf('/') + 1) : path).replace(/\/$/, '');
}

/** `literals` gives where each short string stands, by its folded text. */
export function addUses(
  source: string,
  uses: PathUse[],
  literals: Map<string, number[]>,
  add: AddName<StringKind>,
): void {
  const loadedAt = new Set(uses.flatMap(({ loader, value }) => (loader && value.pieces[0]?.start) || []));
  const readEnds = new Set(uses.filter(({ loader }) => loader).map(({ end }) => end));
  // The path that a loader reads is also found as an expression of its own.
  const isAskedAbout = ({ start, end, loader, value }: PathUse): boolean =>
    !loader &&
    !loadedAt.has(value.pieces.at(-1)?.start ?? -1) &&
    !readEnds.has(end) &&
    asksOrWrites(source, start, end);
  // What the program makes or looks for may be absent, wherever else the file names it.
  const mayBeAbsent = new Set(uses.filter(isAskedAbout).map(({ value }) => fixedPart(value)));
  const windowsSign = once(() => firstWindowsSign(source));
  const mayStartAnywhere = once(() => changesFolder(source));
  const names = new Map<number, [StringKind, Name]>();

  for (const { value, loader, start } of uses) {
    const whole = fixedPart(value);
    const isBeside = whole.startsWith(HERE);
    const path = whole.replace(/^\x01\//, '').replace(/^res:\//, '');
    if (!PATH_CHARACTERS.test(path) || mayBeAbsent.has(whole)) continue;
    if (!isBeside && !(value.isOpen ? path !== '' : /[./]/.test(path))) continue;
    const [first] = value.pieces;
    const others = (!isBeside && literals.get(fold(first!.text))?.slice(0, 20)) || [];
    const elsewhere = others.filter((at) => !loadedAt.has(at + 1));
    if (elsewhere.some((at) => asksOrWrites(source, at, at + first!.text.length + 2))) continue;
    if (triesSpellings(source, first!, others)) continue;

    const components = path.split('/');
    const isFile = !value.isOpen && /[^.]\.\w+$/.test(path);
    // A folder that only has one name may be one that the program makes, such as `cache` beside the sources in Cache.
    const mayBeMade = !isFile && components.filter((name) => name !== '..').length < 2 && (value.isOpen || !loader);
    const kind = isBeside ? 'beside' : (loader!.kind ?? 'opened');
    const weak = mayBeMade || isInWindowsBranch(source, start) || (kind === 'opened' && mayStartAnywhere());
    for (const piece of writtenPieces(value, whole)) {
      // A variable's text is judged by the first use that names a file.
      if (names.get(piece.start)?.[1].wanted === 'file') continue;
      const wanted = value.isOpen ? 'folder' : isFile ? 'file' : 'any';
      const loose = piece.text.includes('\\') && windowsSign() < start;
      names.set(piece.start, [kind, { ...piece, path, wanted, weak, loose }]);
    }
  }
  for (const [kind, name] of names.values()) add(kind, name);
}

/** The literals that hold a part of `path`, less what follows that part. */
function writtenPieces({ pieces }: PathPieces, path: string): Pick<Name, 'start' | 'text' | 'componentsAfter'>[] {
  const count = (text: string): number => text.replace(/\/$/, '').split('/').length;
  return pieces.flatMap(({ text: whole, start }, index) => {
    if (start === undefined) return [];
    const upToHere = textOf(pieces.slice(0, index + 1));
    const isCut = upToHere.length > path.length;
    const text = (isCut ? whole.replace(/(?<![^\\/])[^\\/]*$/, '') : whole).replace(/(?<![\\/])[\\/]+$/, '');
    return /[^./\\]/.test(text) ? { start, text, componentsAfter: isCut ? 0 : count(path) - count(upToHere) } : [];
  });
}
