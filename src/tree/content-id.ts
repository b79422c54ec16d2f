import type { Hash } from '../hash.js';

/**
 * Changes whenever the content of a file or folder does. It starts with at least 96 bits in hexadecimal: a Git object
 * id, a Perforce digest or a stamp. It is empty where there is none, as for a folder of the index.
 */
export type ContentId = '' | (string & { readonly isContentId: true });

const STAMP_SUFFIX = '-on-disk';
const CONTENT_ID = /^([0-9a-f]{24,}(-on-disk)?)?$/;

export function contentId(text: string): ContentId {
  if (!CONTENT_ID.test(text)) throw new Error(`"${text.slice(0, 100)}" is not a content id`);
  return text as ContentId;
}

/** The id of a file on disk, from a hash of its size and times. */
export const stampId = (hash: Hash): ContentId => (hash.toString() + STAMP_SUFFIX) as ContentId;

/** Whether the content is only on disk. Once the file is edited, that content cannot be read again. */
export const isStamp = (id: ContentId): boolean => id.endsWith(STAMP_SUFFIX);
