// Reads the terms of github.com/sweirich/lambda-n-ways, from the folder that LAMBDA_N_WAYS names.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const nWaysFolder = process.env.LAMBDA_N_WAYS || undefined;

/** The names of the sets of terms, such as `lennart`. */
export const nWaysSets = () =>
  readdirSync(nWaysFolder)
    .filter((file) => file.endsWith('.nf.lam'))
    .map((file) => file.replace('.nf.lam', ''));

/** There, `let a = t; b = u in v` stands for the redexes `(λa.(λb.v) u) t`. */
function withoutLet(source) {
  const [, definitions, body] = source.match(/^let\s(.*)\sin\s(.*)$/s);
  return definitions.split(';').reduceRight((inner, definition) => {
    const [name, value] = definition.split('=');
    return `(\\${name.trim()}.${inner}) (${value.trim()})`;
  }, body);
}

function readTerms(file) {
  const text = readFileSync(join(nWaysFolder, file), 'utf8');
  const lines = text.split('\n').filter((line) => line.trim() !== '' && !line.startsWith('--'));
  return {
    terms: lines[0].startsWith('let ') ? [withoutLet(lines.join(' '))] : lines,
    counts: [...text.matchAll(/^-- num ?substs: *(\d+)/gim)].map((match) => Number(match[1])),
  };
}

/** `{source, normal, steps}` for each term of a set. Either of its files may count the steps. */
export function readNWays(set) {
  const [given, normal] = [readTerms(`${set}.lam`), readTerms(`${set}.nf.lam`)];
  return given.terms.map((source, index) => ({
    source,
    normal: normal.terms[index],
    steps: given.counts[index] ?? normal.counts[index],
  }));
}
