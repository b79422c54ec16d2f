/** Why an include in the wrong case may be right all the same. Each ends a sentence after "but". */
export const DOUBTS = {
  otherFile: (path: string) => `Windows opens that file, and Linux opens ${path}`,
  generated: 'the build may generate a file with the spelling used here',
  library: 'a library outside the tree may have the spelling used here',
  platform: 'another platform may have a header with the spelling used here',
  submodule: 'a submodule that cannot be read may hold a file with the spelling used here',
  unrelated: 'no known include root leads to that file',
  fewUses: 'that is too little to tell which is right',
};
