import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path of the first of these programs that is on PATH. */
export function findProgram(...names) {
  const found = names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);
  if (!found) throw new Error(`None of these is on PATH: ${names.join(', ')}.`);
  return found;
}

export const findChromium = () => findProgram('chromium', 'chromium-browser', 'google-chrome');
