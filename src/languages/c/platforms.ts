import { once } from '../../collections.js';
import { extensionOf, withoutExtension } from '../../tree/paths.js';

// The values of `Mention.platform`.

/** Only a build for Windows reads the include. */
export const WINDOWS = 'windows';
/** The include is for a system or a language whose own headers we do not know. */
export const FOREIGN = 'foreign';
/** Another branch of the same condition has another spelling, as for two versions of an SDK. */
export const VARIED = 'varied';

export type Platform = 'linux' | typeof WINDOWS | typeof FOREIGN;

const WINDOWS_NAMES = 'win(?:32|64|nt|rt|ce)|uwp|msvc|mingw(?:32|64)?';
const FOREIGN_NAMES =
  'apple|darwin|mac_?osx?|macintosh|osx|ios|iphone|cocoa|haiku|beos|amiga(?:os4?)?|morphos|aros|os2|symbian(?:32)?|' +
  'riscos|palmos|vms|vxworks|qnx|msdos|ps[2-5p]|vita|orbis|prospero|n?3ds|wii|nintendo|dreamcast|xbox|durango';

// These patterns are given lower-case text, since one that ignores case takes far longer to compile.

const macroPattern = once(() => {
  const windows = `${WINDOWS_NAMES}|win|windows|msc_ver|wxmsw|borlandc`;
  return new RegExp(`(?:^|_)(?:(linux|unix)|(${windows})|${FOREIGN_NAMES}|mac|mach|wxmac|wxosx|mwerks)_*$`);
});

/** The one platform on which a macro is set, judging by its name: _WIN32, Q_OS_WIN, HAVE_WINDOWS_H. */
export function platformOfMacro(name: string): Platform | undefined {
  // Any other name that ends in _H is an include guard.
  const found = macroPattern().exec((name.startsWith('HAVE_') ? name.replace(/_H$/, '') : name).toLowerCase());
  if (!found || /(^|_)(not?|non|or|disable|without)_/i.test(name)) return undefined;
  return found[1] ? 'linux' : found[2] ? WINDOWS : FOREIGN;
}

const inPath = (names: string): RegExp => new RegExp(`(?:^|[/_.-])(?:${names})(?:$|[/_.-])`);
// A plain "windows" is as often the folder of a program's dialogs.
const windowsPath = once(() =>
  inPath(`${WINDOWS_NAMES}|(?:os|platforms?|ports?|sys)/win(?:dows)?|(?<=_)win(?:dows)?$`),
);
const foreignPath = once(() => inPath(FOREIGN_NAMES));

/** As in src/video/haiku/window.cc or timer_win32.c. */
export function platformOfFile(path: string): Platform | undefined {
  const stem = withoutExtension(path).toLowerCase();
  if (foreignPath().test(stem) || /^mm?$/.test(extensionOf(path))) return FOREIGN;
  return windowsPath().test(stem) ? WINDOWS : undefined;
}
