// Zips that the command and the page must treat alike. `limits` is the `intake` of the table.
import { download, zipOf } from './downloads.mjs';

const plain = download('moodle', { count: 2, isPlain: true });
const [[, answers]] = plain.entries;
const crowded = (most) => zipOf(Array.from({ length: most + 1 }, (_, at) => [`${at}`, '']));

/** Its first student has solved all four exercises. Each later one has the next of `faults`. */
export function badEntries(limits) {
  const cases = [
    [['a.txt', answers.repeat(99), { size: 50 }], /damaged in the zip/],
    [['a.txt', answers, { size: 5000 }], /damaged in the zip/],
    [['a.txt', 'x'.repeat(limits.mostFileBytes + 1)], /over the limit of 4,000,000/],
    [['a.zip', zipOf([['b.zip', zipOf([['a.txt', answers]])]])], /zip within a student's zip/],
    [['a.zip', zipOf([['a.txt', '', { size: 4e9 }]])], /Unpacked, the zip is over/],
    [['a.zip', crowded(limits.mostInnerEntries)], /over the limit of 200 files/],
    [['a.zip', zipOf([])], /holds no files/],
    [['a.zip', plain.zip.subarray(0, 99)], /cut off/],
    [['a.docx', plain.zip], /another zip/],
    [['~$a.docx', 'locked'], /a program made for itself/],
  ];
  const entries = [['a.txt', answers], ...cases.map(([entry]) => entry)].map(
    ([file, ...rest], at) => [`Student A_${10 + at}_assignsubmission_file/${file}`, ...rest],
  );
  return { sheet: plain.sheet, zip: zipOf(entries), faults: cases.map(([, fault]) => fault) };
}

/** With the sizes after the data, as Moodle streams them, and in zip64 too. Three solve it all. */
export function streamedZips() {
  const entries = [
    ['a.txt', answers],
    ['a.txt', answers, { isStored: true }],
    ['a.zip', zipOf([['a.txt', answers]], { isStreamed: true }), { isStored: true }],
  ].map(([file, ...rest], at) => [`Student A_${10 + at}_assignsubmission_file/${file}`, ...rest]);
  const zips = [false, true].map((isWide) => zipOf(entries, { isStreamed: true, isWide }));
  return { sheet: plain.sheet, zips };
}

/** Each with the words that refuse it. */
export const largeZips = (limits) => [
  [crowded(limits.mostEntries), /over the limit of 20,000 files/],
  [
    zipOf(['a', 'b'].map((name) => [name, answers, { size: 3e9 }])),
    /over the limit of 4,000,000,000 bytes/,
  ],
];
