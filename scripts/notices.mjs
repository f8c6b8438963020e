// The licences of all that ships in the page.
import { readdirSync, readFileSync } from 'node:fs';

const ownLicence = readFileSync('LICENSE', 'utf8');
const mit = ownLicence.slice(ownLicence.indexOf('Permission is'));

/** What the worker holds: the WebAssembly and its decompressor, which has no licence file. */
const inEngine = [
  [
    'nlohmann/json',
    'Copyright (c) 2013-2022 Niels Lohmann, 2009 Florian Loitsch, 2008-2009 Björn Hoehrmann',
  ],
  ['Emscripten', 'Copyright (c) 2010-2022 The Emscripten Authors'],
  [
    'xz-decompress, with xzwasm, walloc, and xz-embedded (public domain)',
    'Copyright (c) the xz-decompress authors, Steve Sanderson, and 2020 Igalia, S.L.',
  ],
  ['musl', 'Copyright (c) 2005-2020 Rich Felker, et al.'],
].map(([name, copyright]) => ({ name, text: `${copyright}\n\n${mit}` }));
const llvm = {
  name: 'libc++, libc++abi, libunwind and compiler-rt, of the LLVM Project',
  text: 'Apache License 2.0 with LLVM Exceptions, which asks for no notice in compiled form.',
};

/** These reach the page as bytes, and not as modules. */
const fonts = ['@fontsource/stix-two-text', '@fontsource/stix-two-math'];

export function licenceOf(name) {
  const folder = `node_modules/${name}`;
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} ships in the page, but has no licence file.`);
  return readFileSync(`${folder}/${file}`, 'utf8');
}

/** `modules` are the paths that went into a bundle. Parts with the same licence share one copy. */
export function notices(modules) {
  const packages = modules.flatMap(
    (path) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(path)?.[1] ?? [],
  );
  const parts = [
    { name: 'lambda-m', text: ownLicence },
    ...[...new Set([...packages, ...fonts])]
      .sort()
      .map((name) => ({ name, text: licenceOf(name) })),
    ...inEngine,
    llvm,
  ];
  const namesByText = new Map();
  for (const { name, text } of parts)
    namesByText.set(text.trim(), [...(namesByText.get(text.trim()) ?? []), name]);
  return [...namesByText]
    .map(([text, names]) => `${names.join(', ')}\n${'='.repeat(72)}\n\n${text}\n`)
    .join('\n\n');
}
