import { words } from '../../collections.js';
import { append } from '../../language/limits.js';
import type { Language, Mention, Scan } from '../../language/language.js';
import { namedPaths } from '../../language/named-paths.js';
import { MSBUILD_NOTATION, IDE_ONLY, pathsIn, type ValueRole } from './values.js';
import { readXml, type Span, type XmlElement } from '../../language/xml.js';

/** Item types whose Include is a file. Others, such as Filter, Reference and PackageReference, hold names. */
const FILE_ITEMS = words(`clcompile clinclude resourcecompile midl masm nasm yasm fxcompile cudacompile custombuild
  custombuildstep image text manifest natvis library object xml xsd font media copyfiletofolders qtmoc qtuic qtrcc
  compile content embeddedresource resource page applicationdefinition splashscreen additionalfiles analyzer
  projectreference appxmanifest priresource androidresource androidasset bundleresource avaloniaresource mauiimage
  typescriptcompile protobuf codeanalysisdictionary entitydeploy`);
/** Metadata that makes the build open a `None` item. */
const OPENS_ITEM = words('copytooutputdirectory copytopublishdirectory pack generator');
const FILE_VALUES = words(`hintpath applicationicon applicationmanifest assemblyoriginatorkeyfile codeanalysisruleset
  moduledefinitionfile win32resource`);
const FOLDER_LISTS = words('additionalincludedirectories includepath externalincludepath nmakeincludesearchpath');

const visualStudioPaths = namedPaths({ notation: MSBUILD_NOTATION, marksRoot: (name) => /\.slnx?$/i.test(name) });

function xmlLanguage(name: string, files: string, inImportedFile: boolean): Language {
  return {
    name,
    files,
    takesBackslash: true,
    scan: ({ text }) => scanProject(text, inImportedFile),
    ...visualStudioPaths,
  };
}

export const msbuildProject = xmlLanguage('msbuild', 'vcxproj vcxitems csproj fsproj vbproj vcproj slnx', false);

/** Visual Studio's folders for a project. No build reads them, so a stale path is only a warning. */
export const msbuildFilters: Language = {
  ...xmlLanguage('msbuild filters', 'filters', false),
  scan({ text }) {
    const { references, problem } = scanProject(text, false);
    return { references: references.map((mention) => ({ ...mention, weak: true })), problem };
  },
};

const MAY_BE_XML = /^[\s\x80-\xff]*<|<(Project|VisualStudioPropertySheet)\b/i;

export const msbuildImport: Language = {
  ...xmlLanguage('msbuild import', 'props targets vsprops projitems', true),
  // Java's property files and other data use `.props` too. The NULs are those of UTF-16.
  isOtherFormat: (bytes) => !MAY_BE_XML.test(bytes.toString('latin1').replaceAll('\0', '')),
};

function scanProject(xml: string, inImportedFile: boolean): Scan<Mention> {
  const references: Mention[] = [];
  /** Elements that run only sometimes, or while building, when the files that they name may have been made. */
  const conditional = new WeakSet<XmlElement>();
  const opened = new WeakSet<XmlElement>();
  const take = (element: XmlElement, span: Span | undefined, role: Partial<ValueRole> = {}): void => {
    const whole = { startUnknown: inImportedFile, inImportedFile, optional: conditional.has(element), ...role };
    if (span) append(references, pathsIn(xml, span, whole));
  };
  const folders = { wanted: 'folder' } as const;

  const onOpen = (element: XmlElement): void => {
    const { name, attributes, parent } = element;
    const condition = attributes.get('condition');
    const probes = condition && /exists\s*\(/i.test(xml.slice(condition.start, condition.end));
    if (probes || name === 'target' || (parent && conditional.has(parent))) conditional.add(element);

    if (name === 'import' && !attributes.has('sdk')) take(element, attributes.get('project'), { startUnknown: false });
    // `Update` and `Remove` open nothing: they match items, in any case.
    // The compiler finds a header by itself, so a stale `ClInclude` breaks no build.
    if (FILE_ITEMS.has(name)) take(element, attributes.get('include'), { weak: name === 'clinclude' });
    if (parent && OPENS_ITEM.has(name)) opened.add(parent);
    take(element, attributes.get('hintpath'));
    // The .slnx solution.
    if (name === 'project' && parent) take(element, attributes.get('path'));
    if (name === 'file') take(element, attributes.get('path'), IDE_ONLY);
    // The old .vcproj.
    if (name === 'file') take(element, attributes.get('relativepath'));
    take(element, attributes.get('inheritedpropertysheets'), { startUnknown: false });
    take(element, attributes.get('additionalincludedirectories'), { ...folders, splitsAtComma: true });
  };
  const onClose = (element: XmlElement): void => {
    if (element.name === 'none') {
      const isOpened = opened.has(element) || [...OPENS_ITEM].some((name) => element.attributes.has(name));
      take(element, element.attributes.get('include'), isOpened ? {} : IDE_ONLY);
    }
    if (FILE_VALUES.has(element.name)) element.text.forEach((span) => take(element, span));
    if (FOLDER_LISTS.has(element.name)) element.text.forEach((span) => take(element, span, folders));
  };
  const problem = readXml(xml, onOpen, onClose);
  return { references, problem };
}
