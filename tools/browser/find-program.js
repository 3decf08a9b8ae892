import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';

/** The first candidate that exists. Each is an absolute path, or a name to look for on the `PATH`. */
export function findProgram(candidates) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return candidates
    .flatMap((candidate) => (isAbsolute(candidate) ? candidate : folders.map((folder) => join(folder, candidate))))
    .find((path) => existsSync(path));
}

/** Where a Windows program may be, given its path below an installation folder. */
export function windowsPaths(path) {
  const { PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': programFilesX86 } = process.env;
  return [PROGRAMFILES, programFilesX86, LOCALAPPDATA].filter(Boolean).map((folder) => join(folder, path));
}
