// Works out a path from literals, the script's own location and the usual path functions.
// One grammar serves Python, PHP, Ruby, JavaScript and the C family, since their names for these do not clash.

/** Stand for the script's folder and for its file's name, at the start of a path. */
export const HERE = '\x01';
const OWN_NAME = '\x02';
const MAX_DEPTH = 12;
const MAX_PIECES = 60;

/** A part of a path. One with a `start` is written at that offset. */
export interface Piece {
  text: string;
  start?: number;
}

export interface PathPieces {
  pieces: Piece[];
  /** Something unknown follows the pieces. */
  isOpen?: boolean;
}

const SLASH: Piece = { text: '/' };
const UP: Piece = { text: '/..' };
const UNKNOWN: PathPieces = { pieces: [], isOpen: true };
const FOLDER: PathPieces = { pieces: [{ text: HERE }] };
const FILE: PathPieces = { pieces: [{ text: `${HERE}/${OWN_NAME}` }] };

export const OWN_LOCATION = /__(?:DIR__|FILE__|file__|dir__|dirname|filename)\b|import\.meta\.(?:dirname|url)/;
const CONSTANTS = new Map([
  ...['__DIR__', '__dir__', '__dirname', 'import.meta.dirname'].map((name) => [name, FOLDER] as const),
  ...['__FILE__', '__file__', '__filename', 'import.meta.url'].map((name) => [name, FILE] as const),
]);

export const NAME =
  /\$?[A-Za-z_]\w{0,99}(?:(?:\.|::)(?!parents?\b|resolve\(\)|absolute\(|joinpath\(|with_name\()[A-Za-z_]\w{0,99}){0,5}/;
const JOINS =
  /^(?:(?:\w+\.)*(?:[pP]ath|osp|op|File|filepath)\.(?:join|Join|Combine|resolve)|join|resolve|(?:pathlib\.)?(?:Pure)?Path|Paths\.get|Path\.of)$/;
const KEEPS = /(?:^|\.)(?:abspath|realpath|normpath|str|fileURLToPath)$/;
const STRING_START = /\s*(?:u8|[rRfFbuL@$]{1,2})?(?=["'`])/y;
const STRING_REST = /(["'`])((?:(?!\1)[^\r\n]){0,260})\1/y;
const LEADING_VARIABLE = /^[#$]?\{(\$?\w+)\}|^(\$\w+)/;
/** A variable, a format's placeholder or a wildcard. */
const NOT_FIXED = /[{$%*?[]|#\{/;
const ESCAPE = /(?<!\\)(?:\\\\)*\\(?:[abfnrtv0-7"']|x[\da-f]{2}|u[\da-f{]|$)/;

export const isAnchored = ({ pieces }: PathPieces): boolean => pieces[0]?.text.startsWith(HERE) ?? false;

/** The path as text. The script's own name goes where the next component leaves it again. */
export const textOf = (pieces: readonly Piece[]): string =>
  pieces
    .map(({ text }) => text)
    .join('')
    .replace(/[\\/]+/g, '/')
    .replace(/\/\x02\/\.\.(?=\/|$)/, '');

function concatenated(left: PathPieces, right: PathPieces, between: Piece[] = []): PathPieces {
  const pieces = [...left.pieces, ...between, ...right.pieces];
  return pieces.length > MAX_PIECES ? UNKNOWN : { pieces, isOpen: right.isOpen };
}

const raised = (value: PathPieces, levels = 1): PathPieces =>
  value.isOpen ? value : concatenated(value, { pieces: Array<Piece>(Math.min(levels, MAX_PIECES)).fill(UP) });

/** Reads one expression from `at`. It stops at the first thing that it does not know. */
export class ExpressionReader {
  private depth = 0;

  constructor(
    private readonly source: string,
    public at: number,
    private readonly variable: (name: string) => PathPieces | undefined,
    /** Backslashes between single quotes are no escapes. */
    private readonly hasRawQuotes: boolean,
  ) {}

  read(): PathPieces {
    if (++this.depth > MAX_DEPTH) return UNKNOWN;
    let value = this.term();
    for (let operator; !value.isOpen && (operator = this.take(/\s*(\+|\.\.|\/(?![/*])|\.(?=\s*["'$A-Z_]))/y));)
      value = concatenated(value, this.term(), operator[1] === '/' ? [SLASH] : []);
    this.depth--;
    return value;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.source);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private term(): PathPieces {
    let value = this.literal() ?? this.named();
    const method = /\.(?:(parent)\b|parents\[(\d)\]|(?:resolve|absolute)\(\)|(joinpath|with_name)\()/y;
    for (let match; !value.isOpen && (match = this.take(method));) {
      const [, parent, level, call] = match;
      if (parent ?? level) value = raised(value, Number(level ?? 0) + 1);
      else if (call) value = concatenated(call === 'with_name' ? raised(value) : value, this.joined(), [SLASH]);
    }
    return value;
  }

  private literal(): PathPieces | undefined {
    const prefix = this.take(STRING_START)?.[0];
    if (prefix === undefined) return undefined;
    const match = this.take(STRING_REST);
    if (!match) return UNKNOWN;
    const [, quote, whole] = match as unknown as [string, string, string];
    const isRaw = /[rR@]/.test(prefix) || (this.hasRawQuotes && quote === "'");
    if (!isRaw && ESCAPE.test(whole)) return UNKNOWN;
    const [lead = '', braced, bare] = LEADING_VARIABLE.exec(whole) ?? [];
    const head = lead ? this.valueOf(braced ?? bare!) : { pieces: [] };
    if (head.isOpen) return UNKNOWN;
    const rest = whole.slice(lead.length);
    const end = rest.search(NOT_FIXED);
    const piece = { text: end < 0 ? rest : rest.slice(0, end), start: match.index + 1 + lead.length };
    return concatenated(head, { pieces: [piece], isOpen: end >= 0 });
  }

  private valueOf(name: string): PathPieces {
    if (/^(DIRECTORY_SEPARATOR|DS|os\.(path\.)?sep|path\.sep)$/.test(name)) return { pieces: [SLASH] };
    return CONSTANTS.get(name) ?? this.variable(name) ?? UNKNOWN;
  }

  private named(): PathPieces {
    const start = this.at;
    const name = this.take(NAME_HERE)?.[0].trimStart();
    if (name === undefined) return UNKNOWN;
    const value = this.take(/\(/y) ? this.call(name) : this.valueOf(name);
    // The caller goes on from here, and may find another expression in what is unknown.
    if (value.pieces.length === 0) this.at = start;
    return value;
  }

  private call(name: string): PathPieces {
    if (JOINS.test(name)) return this.joined();
    const isParent = /(^|\.)dirname$/.test(name);
    if (!isParent && !KEEPS.test(name) && name !== 'File.expand_path') return UNKNOWN;
    const first = this.read();
    if (first.isOpen) return first;
    if (isParent) return this.closed(raised(first, Number(this.take(/\s*,\s*(\d)/y)?.[1] ?? 1)));
    if (!this.take(/\s*,/y)) return this.closed(first);
    const base = this.read();
    return base.isOpen ? UNKNOWN : this.closed(concatenated(base, first, [SLASH]));
  }

  private joined(): PathPieces {
    let value = this.read();
    while (!value.isOpen && this.take(/\s*,(?!\s*\))/y)) value = concatenated(value, this.read(), [SLASH]);
    return this.closed(value);
  }

  private closed(value: PathPieces): PathPieces {
    return value.isOpen || this.take(/\s*(?:,\s*)?\)/y) ? value : UNKNOWN;
  }
}

const NAME_HERE = new RegExp(`\\s*${NAME.source}`, 'y');
