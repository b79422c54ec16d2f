// What a language says about its strings, and what the scanner finds with that.
import type { PathPieces } from './expressions.js';

/** `beside` starts at the file's own folder, and `opened` at the folder that the program runs in. */
export type StringKind = 'beside' | 'opened';

/** A function that reads a file. */
export interface ReadFunction {
  /** Matches all that stands before the path. It captures nothing, and any `|` is inside brackets. */
  call: RegExp;
  /** What must follow the path, such as a mode. */
  then?: RegExp;
  /** Decides by the rest of the file. */
  only?(source: string, callStart: number): boolean;
  kind?: StringKind;
}

export interface StringSyntax {
  /** Comments, and the strings that span lines. */
  skipped: readonly RegExp[];
  loaders: readonly ReadFunction[];
  /** It has a name for the script's own location. */
  hasOwnLocation?: boolean;
  hasRawQuotes?: boolean;
}

/** An expression that is a path. */
export interface PathUse {
  value: PathPieces;
  start: number;
  end: number;
  loader?: ReadFunction;
}
