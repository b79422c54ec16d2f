import { once, remember } from '../../collections.js';
import type { Project, Reference, Scan } from '../../language/language.js';
import { hasTemplate } from '../../language/generated.js';
import { isHeader } from '../../language/source-names.js';
import type { Entry } from '../../tree/entry.js';
import { fold } from '../../tree/fold.js';
import { ancestorsOf, isWithin, joinPath, nameOf } from '../../tree/paths.js';
import { ANGLED } from './forms.js';
import { matchesOf } from './matches.js';
import { FOREIGN, platformOfFile, WINDOWS } from './platforms.js';

const ARDUINO_MARKER = /\.(ino|pde)$|^library\.properties$/i;
/** Without a limit, one generated file with many includes could have the whole tree read. */
const MAX_HEADERS_READ = 64;

const markedFolders = new WeakMap<Entry, boolean>();
const hasArduinoMarker = (folder: Entry | undefined): boolean =>
  !!folder && remember(markedFolders, folder, () => folder.children.some(({ name }) => ARDUINO_MARKER.test(name)));
const namesArduino = ({ references }: Scan): boolean => references.some(({ path }) => /^arduino\.h$/i.test(path));
const namePrefixOf = (path: string): string | undefined => /^([^_/]+_)[^/]+$/.exec(path)?.[1];
const isReadableHeader = (entry: Entry): boolean =>
  entry.kind === 'file' && !entry.isInSubmodule && isHeader(entry.name);
const includesOfOwnName = (header: Entry, { references }: Scan): string[] =>
  references.flatMap(({ path, form }) => (form === ANGLED && fold(nameOf(path)) === fold(header.name) ? path : []));

/** The headers of Apple and Haiku start with a capital, or lie in a folder that does. */
export const hasCapital = (path: string): boolean => /(^|\/)[A-Z]/.test(path);

/** What a file is built for, judging by its path and its includes. */
export class Includer {
  private readonly filePlatform = once(() => platformOfFile(this.file.path));
  private readonly needsWindows = once(() =>
    this.references.some(({ path, platform }) => !platform && /^(windows|afxwin)\.h$/i.test(path)),
  );

  private readonly outsidePrefixes = once(() => {
    const { project, references } = this;
    const isOutside = (name: string): boolean =>
      project.tree.named(name).length === 0 && !hasTemplate(project.tree, name);
    return new Set(references.flatMap(({ path }) => (namePrefixOf(path) && isOutside(path) ? namePrefixOf(path) : [])));
  });

  readonly isArduino = once(() => {
    const { project, file, references } = this;
    if (namesArduino({ references })) return true;
    // Of a sketch or a library, Arduino compiles only the folder itself and what is beneath src.
    const folders = ancestorsOf(file.path).filter(
      (folder, depth) => depth === 0 || isWithin(file.path, joinPath(folder, 'src')),
    );
    if (folders.some((folder) => hasArduinoMarker(project.tree.folder(folder)))) return true;
    const headers = references.flatMap(({ path }) =>
      matchesOf(project, path)
        .exact.slice(0, MAX_HEADERS_READ)
        .map(({ entry }) => entry),
    );
    return project.scansOf(headers.filter(isReadableHeader).slice(0, MAX_HEADERS_READ)).some(namesArduino);
  });

  constructor(
    readonly project: Project,
    readonly file: Entry,
    private readonly references: readonly Reference[],
  ) {}

  /** Whether the include may mean a header of a system that we do not know. */
  isForOtherPlatform({ platform, form, path }: Reference): boolean {
    return platform === FOREIGN || (form === ANGLED && hasCapital(path) && this.filePlatform() === FOREIGN);
  }

  /** Beside a "usbh_hcs.h" that the tree lacks, "usbh_req.h" is likely to come from the same place. */
  sharesPrefixWithOutsideHeader(path: string): boolean {
    return this.outsidePrefixes().has(namePrefixOf(path));
  }

  isForWindows({ platform }: Reference): boolean {
    return platform === WINDOWS || this.filePlatform() === WINDOWS || this.needsWindows();
  }
}

/** A header that itself includes `<path>` is a wrapper, and not the file that `<path>` means. */
export function wraps(project: Project, header: Entry, path: string): boolean {
  return isReadableHeader(header) && includesOfOwnName(header, project.scanOf(header)).includes(path);
}
