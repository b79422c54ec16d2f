import { words } from '../collections.js';
import { extensionOf } from '../tree/paths.js';

export const C_FAMILY = 'c h inl ipp tpp tcc txx pch def m mm cu cuh hip cl ino pde';
export const CXX = 'cc hh cp hp cpp hpp cxx hxx c++ h++ ixx cppm ccm cxxm';
export const ASSEMBLY = 's sx asm nasm inc';
export const FORTRAN = 'f for f77 f90 f95 f03 f08 fpp';
export const SHADERS = `hlsl hlsli fx fxh glsl vert frag geom comp tesc tese rgen rchit rmiss rahit vsh fsh psh metal
  shader cginc compute raytrace usf ush slang`;

const SOURCE_EXTENSIONS = words(
  `${C_FAMILY} ${CXX} ${ASSEMBLY} ${FORTRAN} ${SHADERS} swift java rc ui qrc qml proto idl y yy l ll`,
);

/** In a list of words that may be anything, only a name like this is taken for a file. */
export function looksLikeSource(word: string): boolean {
  return SOURCE_EXTENSIONS.has(extensionOf(word)) && !/^[-@]|[\0*?%=:<>|"'`]/.test(word);
}

export function isHeader(name: string): boolean {
  return /\.(h|hh|hpp|hxx)$/i.test(name);
}

const COMPILED = words('c cc cp cpp cxx c++ m mm cu hip ino pde s sx asm nasm');
const INCLUDABLE = words(`${C_FAMILY} ${CXX} ${ASSEMBLY}`);

/** Whether a compiler is given the file, and does not only reach it through an include. */
export function isCompiled(name: string): boolean {
  return COMPILED.has(extensionOf(name));
}

/** A source or a header that goes through the C preprocessor. */
export function isIncludable(name: string): boolean {
  return INCLUDABLE.has(extensionOf(name));
}
