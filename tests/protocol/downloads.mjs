// What Moodle and Canvas give a lecturer, for an invented class. The tests of the command and of the
// page share it with the benchmark.
import { crc32, deflateRawSync } from 'node:zlib';

const utf8 = (text) => Buffer.from(text);

/** Each in `width` bytes, the lowest first. */
function numbers(width, ...values) {
  const bytes = Buffer.alloc(width * values.length);
  for (const [at, value] of values.entries())
    bytes.writeUIntLE(value, width * at, Math.min(width, 6));
  return bytes;
}

/**
 * A zip of `entries`, each `[name, content, options]`. A name may be bytes. The options are
 * `isDamaged`, `isEncrypted`, `isStored`, and `size` for a header that lies. A streamed zip has
 * each entry's sizes after its data, and a wide one is in zip64.
 */
export function zipOf(entries, { isStreamed, isWide } = {}) {
  const [bodies, directory] = [[], []];
  const size32 = (value) => numbers(4, isWide ? 0xffffffff : value);
  let offset = 0;
  for (const [path, content, { isDamaged, isEncrypted, isStored, size } = {}] of entries) {
    const [name, bytes] = [Buffer.from(path), Buffer.from(content)];
    const packed = isStored ? bytes : deflateRawSync(bytes);
    const flags =
      (typeof path === 'string' ? 0x800 : 0) | (isStreamed ? 8 : 0) | (isEncrypted ? 1 : 0);
    const start = numbers(2, isWide ? 45 : 20, flags, isStored ? 0 : 8, 0, 0x21);
    const crc = numbers(4, (crc32(bytes) ^ (isDamaged ? 1 : 0)) >>> 0);
    const sizes = [packed.length, size ?? bytes.length];
    const facts = [crc, ...sizes.map(size32)];
    const extra = (...values) =>
      Buffer.concat(isWide ? [numbers(2, 1, 8 * values.length), numbers(8, ...values)] : []);
    const [near, far] = [extra(0, 0), extra(sizes[1], sizes[0], offset)];
    const body = Buffer.concat([
      utf8('PK\x03\x04'),
      start,
      ...(isStreamed ? [Buffer.alloc(12)] : facts),
      numbers(2, name.length, near.length),
      name,
      near,
      packed,
      ...(isStreamed ? [utf8('PK\x07\x08'), crc, numbers(isWide ? 8 : 4, ...sizes)] : []),
    ]);
    directory.push(utf8('PK\x01\x02\x14\0'), start, ...facts);
    directory.push(numbers(2, name.length, far.length, 0, 0, 0, 0, 0), size32(offset), name, far);
    bodies.push(body);
    offset += body.length;
  }
  const listing = Buffer.concat(directory);
  const count = entries.length;
  const end = [
    utf8('PK\x05\x06\0\0\0\0'),
    numbers(2, count, count),
    size32(listing.length),
    size32(offset),
  ];
  const wideEnd = [
    utf8('PK\x06\x06'),
    numbers(8, 44),
    numbers(2, 45, 45),
    numbers(8, 0, count, count, listing.length, offset),
    utf8('PK\x06\x07\0\0\0\0'),
    numbers(8, offset + listing.length),
    numbers(4, 1),
  ];
  return Buffer.concat([...bodies, listing, ...(isWide ? wideEnd : []), ...end, numbers(2, 0)]);
}

/** The packed link that holds `fields`. */
export function linkOf(fields) {
  const alphabet = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
  const json = utf8(JSON.stringify(fields));
  const bytes = Buffer.concat([Buffer.alloc(4), deflateRawSync(json)]);
  bytes.writeUInt32BE(crc32(json));
  let digits = '';
  for (let at = 0; at < bytes.length; at += 8) {
    const group = bytes.subarray(at, at + 8);
    const number = BigInt(`0x${group.toString('hex')}`);
    for (let place = [0, 2, 3, 5, 6, 7, 9, 10, 11][group.length] - 1; place >= 0; place--)
      digits += alphabet[Number((number / 62n ** BigInt(place)) % 62n)];
  }
  return `https://example.org/lambda-m/#v1x${digits.length}x${digits}`;
}

const escaped = (text) => text.replace(/&/g, '&amp;').replace(/</g, '&lt;').replace(/>/g, '&gt;');
const eachLine = (text, write) => text.split('\n').map(write).join('');

export const docxOf = (body) =>
  zipOf([
    ['[Content_Types].xml', '<Types/>'],
    [
      'word/document.xml',
      `<?xml version="1.0"?>\n<w:document xmlns:w="w"><w:body>${body}</w:body></w:document>`,
    ],
  ]);

const asDocx = (text) =>
  docxOf(eachLine(text, (line) => `<w:p><w:r><w:t>${escaped(line)}</w:t></w:r></w:p>`));

const asRtf = (text) =>
  `{\\rtf1\\ansi\\ansicpg1252{\\fonttbl{\\f0\\fnil\\fcharset0 Calibri;}}\r\n\\f0 ${eachLine(
    text.replace(/[\\{}]/g, '\\$&').replace(/[^\0-~]/g, (sign) => `\\u${sign.charCodeAt(0)}?`),
    (line) => `${line}\\par\r\n`,
  )}}`;

const asParagraphs = (text) =>
  eachLine(text, (line) => `<p>${escaped(line.trim()).replace(/λ/g, '&lambda;') || '&nbsp;'}</p>`);

const inAscii = (text) => text.replace(/λ/g, '\\').replace(/→/g, '->');

/**
 * How a student hands in. `files` gives `[name, content, options]` for each upload, `typed` the HTML
 * typed into the site, and `link` an address. `grade` stands for all the student's own marks.
 */
const troubles = {
  plain: { files: (text) => [['answers.txt', text]] },
  'windows-1252': {
    name: 'Élève B',
    files: (text) => [['réponses.txt', Buffer.from(inAscii(text), 'latin1')]],
  },
  'utf-16': { files: (text) => [['answers.txt', Buffer.from(`\ufeff${text}`, 'utf16le')]] },
  'vertical-tabs': { files: (text) => [['answers.txt', text.replace(/\n/g, '\v')]] },
  dashes: {
    files: (text) => [['answers.txt', text.replace(/--/g, '–').replace(/→/g, '—>')]],
  },
  typed: { typed: asParagraphs },
  link: { link: (answers, sheet) => linkOf({ view: 'sheet', sheet, answers }) },
  rtf: { files: (text) => [['answers.rtf', asRtf(text)]] },
  docx: { files: (text) => [['answers.docx', asDocx(text)]] },
  pdf: { grade: 'unreadable', files: () => [['answers.pdf', '%PDF-1.7\n%\xe2\xe3\n']] },
  damaged: { grade: 'unreadable', files: (text) => [['answers.txt', text, { isDamaged: true }]] },
  encrypted: {
    grade: 'unreadable',
    files: (text) => [['answers.txt', text, { isEncrypted: true }]],
  },
  zip: { files: (text) => [['work.zip', zipOf([['work/answers.txt', text]])]] },
  // The two have the same marks, so that a test may leave the choice to the marking.
  'two-files': {
    files: (text) => [
      ['answers.txt', text],
      ['answers-final.txt', `${text}-- Checked again.\n`],
    ],
  },
  'with-stray': {
    files: (text) => [
      ['answers.txt', text],
      ['photo.png', Buffer.from('\x89PNG\r\n\x1a\n\0\0', 'latin1')],
    ],
  },
  'only-stray': { grade: 'unreadable', files: () => [['notes.txt', 'I was ill this week.\n']] },
  namesake: { name: 'Student A' },
  'other-name': { signs: 'Student C' },
  'no-name': { signs: '' },
  late: { isLate: true },
  'no-submission': { files: () => [] },
  'no-row': { hasNoRow: true },
};

/** A, B, … Z, AA, AB, … */
const lettersOf = (at) =>
  (at >= 26 ? lettersOf(Math.floor(at / 26) - 1) : '') + String.fromCharCode(65 + (at % 26));

const startOf = (at) => `(λx.x) ((λy.y) a${at + 1})`;

/** Exercises e1, e2, …, of one point each. */
export const sheetOf = (exercises) =>
  `sheet Homework 1\n${Array.from(
    { length: exercises },
    (_, at) => `\nexercise e${at + 1}\n  start ${startOf(at)}\n`,
  ).join('')}`;

function answersOf(signs, grades) {
  const answer = (grade, at) =>
    grade === 'missing'
      ? ''
      : `\nanswer e${at + 1}  -- start: ${startOf(at)}\n  →beta (λy.y) a${at + 1}\n  →beta ${
          grade === 'solved' ? `a${at + 1}` : 'y'
        }\n`;
  return `${signs ? `student ${signs}\n` : ''}sheet Homework 1\n${grades.map(answer).join('')}`;
}

const quoted = (cell) => (/[", ]/.test(cell) ? `"${cell.replace(/"/g, '""')}"` : cell);
const csvOf = (rows) => rows.map((row) => `${row.map(quoted).join(',')}\n`).join('');
const lastFirst = (name) => name.split(' ').reverse();

const sites = {
  moodle: {
    column: 'Grade',
    maximum: 100,
    entries({ name, key }, { files, typed, link }) {
      const folder = `${name}_${key}_assignsubmission_`;
      if (files) return files.map(([file, ...rest]) => [`${folder}file/${file}`, ...rest]);
      const body = typed ?? `<p>My answers: <a href="${link}">${link}</a></p>`;
      const page = `<!DOCTYPE html><html><head><meta charset="UTF-8"></head><body>${body}</body></html>`;
      return [[`${folder}onlinetext/onlinetext.html`, page]];
    },
    rows: (students) => [
      // biome-ignore format: one row of the file
      ['Identifier', 'Full name', 'Email address', 'Status', 'Grade', 'Maximum Grade', 'Grade can be changed', 'Last modified (submission)', 'Last modified (grade)', 'Feedback comments'],
      ...students.map(({ key, name, files, isLate }) => [
        `Participant ${key}`,
        name,
        `s${key}@example.org`,
        files.length === 0
          ? 'No submission'
          : `Submitted for grading${isLate ? ' - 2 hours 5 mins late' : ''}`,
        '',
        '100.00',
        'Yes',
        files.length === 0 ? '-' : 'Friday, 6 March 2026, 9:15 AM',
        '-',
        '',
      ]),
    ],
  },
  canvas: {
    column: 'Homework 1 (501)',
    maximum: 20,
    entries({ name, key, isLate }, { files, typed, link }) {
      const head = `${lastFirst(name).join('').toLowerCase()}${isLate ? '_LATE' : ''}_${key}`;
      if (files)
        return files.map(([file, ...rest], at) => [`${head}_${key}${at}7_${file}`, ...rest]);
      const body = typed ?? `This submission was a url.<br/><a href="${link}">Click here</a>`;
      const title = `Homework 1: ${name}`;
      const page = `<!DOCTYPE html>\n<html>\n<head><title>${title}</title></head>\n<body>\n<h1>${title}</h1>\n<div>\n${body}\n</div>\n</body>\n</html>\n`;
      return [[`${head}_${typed ? 'text' : 'link'}.html`, page]];
    },
    rows: (students) => [
      // biome-ignore format: one row of the file
      ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section', 'Quiz (500)', 'Homework 1 (501)', 'Current Score'],
      ['', '', '', '', '', '', 'Manual Posting', ''],
      ['    Points Possible', '', '', '', '', '10.00', '20.00', '(read only)'],
      ...students.map(({ key, name }) => [
        lastFirst(name).join(', '),
        key,
        `00${key}`,
        `s${key}`,
        'Logic 1',
        '7.50',
        '',
        '75.00',
      ]),
    ],
  },
};

export const troubleCount = Object.keys(troubles).length;

/**
 * The download of `site`, which is `moodle` or `canvas`. Its first students have one trouble each,
 * unless `isPlain`. Each of `students` has `key`, `name`, `trouble`, `isLate`, `hasNoRow`, its `files`
 * in the zip, the `grades` that it should get, and how many are `solved`. `gradebook` is the text of
 * the site's file, `rows` are its cells, and the mark goes in `column`, out of `maximum`.
 */
export function download(site, { count = troubleCount, exercises = 4, isPlain = false } = {}) {
  const sheet = sheetOf(exercises);
  const entries = [];
  const students = Array.from({ length: count }, (_, at) => {
    const trouble = (!isPlain && Object.keys(troubles)[at]) || 'plain';
    const way = troubles[trouble];
    const { name = `Student ${lettersOf(at)}`, signs = name, isLate = false, hasNoRow } = way;
    const own = Array.from({ length: exercises }, (_, task) =>
      (at + task) % 5 === 4 ? 'wrong' : (at + task) % 7 === 6 ? 'missing' : 'solved',
    );
    const text = answersOf(signs, own);
    const student = { key: String(1001 + at), name, trouble, isLate, hasNoRow };
    const sent = sites[site].entries(student, {
      typed: way.typed?.(text),
      link: way.link?.(text, sheet),
      files: way.typed || way.link ? undefined : (way.files ?? troubles.plain.files)(text),
    });
    entries.push(...sent);
    const grades = sent.length === 0 ? [] : own.map((grade) => way.grade ?? grade);
    const solved = grades.filter((grade) => grade === 'solved').length;
    return { ...student, files: sent.map(([file]) => file), grades, solved };
  });
  if (!isPlain)
    entries.push(
      ['.DS_Store', '\0\0\0\x01Bud1'],
      [`__MACOSX/._${entries[0][0].replace('/', '/._')}`, '\0\x05\x16\x07'],
      ['readme.txt', 'Downloaded on Friday.\n'],
    );
  const { column, maximum } = sites[site];
  const rows = sites[site].rows(students.filter(({ hasNoRow }) => !hasNoRow));
  const gradebook = `${site === 'moodle' ? '\ufeff' : ''}${csvOf(rows)}`;
  return { sheet, zip: zipOf(entries), entries, students, gradebook, rows, column, maximum };
}
