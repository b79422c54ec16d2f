import { generatedNames } from '../../language/generated.js';
import { isIgnoreFile } from '../../language/ignore-files.js';
import type { Language } from '../../language/language.js';
import { ASSEMBLY, C_FAMILY, CXX, FORTRAN, SHADERS } from '../../language/source-names.js';
import { invalidatedByBuild, isUnaffected } from './changes.js';
import { majoritySpelling } from './majority-spelling.js';
import { scanAssembly, scanFortran, scanProtobuf, scanQtForm } from './directives.js';
import { verdictOnInclude, rewriteInclude } from './moves.js';
import { relevantLength, relevantLengthWithImports } from './relevant-length.js';
import { dependsOnTree, includeResolver, isSurelyRight } from './resolver.js';
import { scanIncludes } from './scanner.js';

export { rewriteInclude };

const alongIncludePath = {
  takesBackslash: false,
  resolver: includeResolver,
  rewritePath: rewriteInclude,
  moveVerdict: verdictOnInclude,
  majoritySpelling,
  providedNames: generatedNames,
  dependsOnTree,
  isSurelyRight,
  isUnaffected,
  mayConfigure: isIgnoreFile,
  invalidatedNames: invalidatedByBuild,
};

export const c: Language = {
  ...alongIncludePath,
  name: 'c',
  files: `${C_FAMILY} ${SHADERS}`,
  relevantLength,
  scan: (source) => scanIncludes(source),
};

/** Every language that looks for files along an include path. */
export const INCLUDE_LANGUAGES: readonly Language[] = [
  c,
  {
    ...alongIncludePath,
    name: 'c++',
    files: CXX,
    relevantLength: relevantLengthWithImports,
    scan: (source) => scanIncludes(source, { headerUnits: true }),
  },
  { ...alongIncludePath, name: 'assembly', files: ASSEMBLY, scan: scanAssembly },
  { ...alongIncludePath, name: 'fortran', files: FORTRAN, scan: scanFortran },
  { ...alongIncludePath, name: 'protobuf', files: 'proto', scan: scanProtobuf },
  { ...alongIncludePath, name: 'qt form', files: 'ui', scan: scanQtForm },
];
