import type { PositionedText } from './positions.js';

/** One version of a file that is open in the editor. */
export interface Document {
  /** As the editor wrote it. */
  readonly uri: string;
  /** Where the file is on disk, with links resolved. */
  readonly file: string;
  readonly version: number;
  readonly content: PositionedText;
  /** It has never been on disk. It is then checked as if it were saved, which a deleted file is not. */
  readonly isNew: boolean;
}
