import { once } from '../../collections.js';
import type { Comparison, Project, Reference, Scan } from '../../language/language.js';
import { hasTemplate } from '../../language/generated.js';
import { isHeader } from '../../language/source-names.js';
import type { Entry } from '../../tree/entry.js';
import { fold } from '../../tree/fold.js';
import { ancestorsOf, isWithin, joinPath, nameOf, parentOf } from '../../tree/paths.js';
import { endingsOf } from './endings.js';
import { ANGLED } from './forms.js';
import { FOREIGN, platformOfFile, WINDOWS } from './platforms.js';

const ARDUINO_MARKER = /\.(ino|pde)$|^library\.properties$/i;
/** Keeps a generated file from having all the tree read. */
const MAX_HEADERS_READ = 64;

const namesArduino = ({ references }: Scan): boolean => references.some(({ path }) => /^arduino\.h$/i.test(path));
const familyOf = (path: string): string | undefined => /^([^_/]+_)[^/]+$/.exec(path)?.[1];
const isReadableHeader = (entry: Entry): boolean =>
  entry.kind === 'file' && !entry.isInSubmodule && isHeader(entry.name);
const namesakesIn = (header: Entry, { references }: Scan): string[] =>
  references.flatMap(({ path, form }) => (form === ANGLED && fold(nameOf(path)) === fold(header.name) ? path : []));

/** As the headers of Apple and Haiku have, in their own name or their folder's. */
export const hasCapital = (path: string): boolean => /(^|\/)[A-Z]/.test(path);

/** What a file is built for, as far as its place and its includes tell. */
export class Includer {
  private readonly platform = once(() => platformOfFile(this.file.path));
  private readonly needsWindows = once(() =>
    this.references.some(({ path, detail }) => !detail && /^(windows|afxwin)\.h$/i.test(path)),
  );

  private readonly outsideFamilies = once(() => {
    const { project, references } = this;
    const isOutside = (name: string): boolean =>
      project.tree.named(name).length === 0 && !hasTemplate(project.tree, name);
    return new Set(references.flatMap(({ path }) => (familyOf(path) && isOutside(path) ? familyOf(path) : [])));
  });

  readonly isArduino = once(() => {
    const { project, file, references } = this;
    if (namesArduino({ references })) return true;
    // Of a sketch or a library, Arduino compiles only the folder itself and what is beneath src.
    const rootFolders = ancestorsOf(file.path).filter(
      (rootDir, depth) => depth === 0 || isWithin(file.path, joinPath(rootDir, 'src')),
    );
    if (
      rootFolders.some((rootDir) =>
        project.tree.folder(rootDir)?.children.some(({ name }) => ARDUINO_MARKER.test(name)),
      )
    )
      return true;
    const headers = references.flatMap(({ path }) => endingsOf(project, path).exact.map(({ entry }) => entry));
    return project.scansOf(headers.filter(isReadableHeader).slice(0, MAX_HEADERS_READ)).some(namesArduino);
  });

  constructor(
    readonly project: Project,
    readonly file: Entry,
    private readonly references: readonly Reference[],
  ) {}

  /** Whether it may mean a header of a system that we do not know. */
  isForOtherPlatform({ detail, form, path }: Reference): boolean {
    return detail === FOREIGN || (form === ANGLED && hasCapital(path) && this.platform() === FOREIGN);
  }

  /** Beside a "usbh_hcs.h" that the tree lacks, "usbh_req.h" is likely to come from the same place. */
  hasKinOutside(path: string): boolean {
    return this.outsideFamilies().has(familyOf(path));
  }

  isForWindows({ detail }: Reference): boolean {
    return detail === WINDOWS || this.platform() === WINDOWS || this.needsWindows();
  }
}

/** A header that itself includes `<path>` is not the one which that means, but a wrapper of it. */
export function wraps(project: Project, header: Entry, path: string): boolean {
  return isReadableHeader(header) && namesakesIn(header, project.scanOf(header)).includes(path);
}

/** The folders in which a change can make a file Arduino's, or a header a wrapper, or end that. */
export function foldersWithNewTraits({ before, after, cameOrWent, touched }: Comparison): string[] {
  const edited = touched.filter(isReadableHeader).flatMap((header) => {
    const old = before.tree.get(header.path);
    return old && old !== header && isReadableHeader(old) ? [{ old, header }] : [];
  });
  const traits = (project: Project, headers: Entry[]): string =>
    JSON.stringify(project.scansOf(headers).map((scan, at) => [namesArduino(scan), namesakesIn(headers[at]!, scan)]));
  const [olds, news] = [edited.map(({ old }) => old), edited.map(({ header }) => header)];
  if (traits(before, olds) !== traits(after, news)) return [''];
  return cameOrWent.filter(({ name }) => ARDUINO_MARKER.test(name)).map(({ path }) => parentOf(path));
}
