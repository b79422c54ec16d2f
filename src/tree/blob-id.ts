import { createHash } from 'node:crypto';
import { contentId, type ContentId } from './content-id.js';

/** The id that Git will give this content, in the object format of `likeId`. */
export function blobId(content: Buffer, likeId: string): ContentId {
  const hash = createHash(likeId.length === 64 ? 'sha256' : 'sha1');
  return contentId(hash.update(`blob ${content.length}\0`).update(content).digest('hex'));
}
