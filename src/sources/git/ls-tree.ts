import { progress } from '../../progress.js';
import { checkPathCount } from '../../tree/limits.js';
import { Listing } from '../../tree/listing.js';
import { cutShort, startGit, type GitPlace } from './process.js';

/** The whole listing of a commit, indexed while Git is still printing it. */
export async function listTree(place: GitPlace, commit: string, maxPaths: number): Promise<Listing> {
  const listing = new Listing();
  const { finished } = startGit(place, ['ls-tree', '-r', '-t', '-z', '--full-tree', commit], (chunk) => {
    listing.take(chunk);
    progress('listing files', listing.count);
    checkPathCount(listing.count, maxPaths, listing.pathsLength);
  });
  await finished;
  if (!listing.finish()) throw cutShort('ls-tree');
  return listing;
}
