// A course site's own file gets the marks, and keeps every other byte.
import assert from 'node:assert/strict';
import { download } from './downloads.mjs';
import { testBoth } from './engines.mjs';

/** Three students, who solve 4, 3 and 3 of four exercises. */
async function classAt(site, { ask, request }) {
  const { sheet, entries, gradebook } = download(site, { count: 3, isPlain: true });
  const answers = entries.map(([file, text]) => ({ file, text }));
  const { rows } = await ask({ op: 'mark', sheet, answers });
  const fill = async (bytes, fields) => {
    const base64 = Buffer.from(bytes).toString('base64');
    const response = await request({ op: 'gradebook', sheet, rows, base64, ...fields });
    const filled = Buffer.from(response.base64 ?? '', 'base64');
    return { ...response, bytes: filled, text: filled.toString() };
  };
  return { fill, gradebook, rows };
}

const canvas = (marks, { maximum = '20.00', heading = 'Homework 1 (501)' } = {}) =>
  `Student,ID,Section,Quiz (500),${heading},Total (2026)\n` +
  `    Points Possible,,,10.00,${maximum},(read only)\n` +
  marks.map((mark, at) => `"B, Élève",${1001 + at},"Logic\n1",7.50,${mark},75.00\n`).join('');
const blank = ['', '', ''];
const marks = ['20.00', '15.00', '15.00'];
const keys = (list) => list.map(({ key }) => key);

testBoth('the encoding, the separator, the quotes and the line ends stay', async (engine) => {
  const { fill } = await classAt('canvas', engine);
  const separated = (sign) => (text) => text.replace(/,(?! É)/g, sign);
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
  for (const [name, write] of Object.entries({
    plain: (text) => text,
    mark: (text) => `\ufeff${text}`,
    crlf: (text) => text.replaceAll('\n', '\r\n'),
    cr: (text) => text.replaceAll('\n', '\r'),
    unended: (text) => text.trimEnd(),
    western: (text) => Buffer.from(text, 'latin1'),
    tabs: (text) => utf16(separated('\t')(text)),
    bigEndian: (text) => utf16(text.replace('Quiz', '😀')).swap16(),
    semicolons: (text) => separated(';')(text).replaceAll('.', ','),
    hint: (text) => `sep=;\n\n${separated(';')(text)}\n\n`,
    quoted: (text) => text.replace(/(7\.50,)([^,]*)/g, '$1"$2"'),
    quotedCommas: (text) => text.replace(/(\d+)\.(\d+)/g, '"$1,$2"'),
    names: (text) =>
      text
        .replace('Student', 'LastName,FirstName')
        .replace('Possible', '$&,')
        .replaceAll('"B, É', 'B,"É'),
  }))
    assert.deepEqual(
      (await fill(write(canvas(blank)))).bytes,
      Buffer.from(write(canvas(marks))),
      name,
    );
});

testBoth('the number of a group in Moodle is not taken for a participant’s', async (engine) => {
  const { fill, rows } = await classAt('moodle', engine);
  const sent = (name) => [{ ...rows[0], file: `${name}_7_assignsubmission_file/a.txt` }];
  const worksheet =
    'Identifier,Full name,Status,Group,Grade,Maximum Grade\n' +
    'Participant 7,Student A,Submitted,Blue,,4.00\nParticipant 8,Élève B,Submitted,Red/1,,4.00\n';
  assert.match((await fill(worksheet, { rows: sent('Red1') })).error.message, /"Red.1" .* a group/);
  assert.match((await fill(worksheet, { rows: sent('Student A') })).text, /Blue,4.00,/);
});

testBoth('marks are scaled to the maximum, where there is one', async (engine) => {
  const { fill } = await classAt('canvas', engine);
  for (const [maximum, expected, message] of [
    ['2.50', ['2.50', '1.88', '1.88'], /4 points are scaled to 2.5/],
    ['"1,000.00"', ['1000.00', '750.00', '750.00'], /scaled to 1000/],
    ['', ['4.00', '3.00', '3.00'], /gives no maximum/],
    ['0.00', ['4.00', '3.00', '3.00'], /gives no maximum/],
  ]) {
    const { text, messages } = await fill(canvas(blank, { maximum }));
    assert.equal(text, canvas(expected, { maximum }));
    assert.match(messages[0], message);
  }
  for (const maximum of ['"1,000"', 'twenty'])
    assert.match((await fill(canvas(blank, { maximum }))).error.message, /The maximum of/);
});

testBoth('a column that the title does not settle is asked for', async (engine) => {
  const { fill } = await classAt('canvas', engine);
  const heading = 'Homework 10 (510)';
  const book = canvas(blank, { heading });
  for (const column of [undefined, 'Total (2026)', 2]) {
    const { question, columns } = await fill(book, { column });
    assert.deepEqual(
      [question, columns.map((each) => [each.column, each.maximum])],
      [
        'column',
        [
          [4, 10],
          [5, 20],
        ],
      ],
    );
  }
  for (const column of [5, heading, 'homework 10'])
    assert.equal((await fill(book, { column })).text, canvas(marks, { heading }));
  assert.equal((await fill(canvas(blank).replace('Quiz', 'Homework 1'))).question, 'column');
});

testBoth('a mark is replaced only if that is asked, and EX and N/A never', async (engine) => {
  const { fill } = await classAt('canvas', engine);
  const book = canvas(['20', '0.00', '']);
  const { question, students } = await fill(book);
  assert.deepEqual(
    [question, students.map((each) => [each.key, each.old, each.new])],
    ['replace', [['1002', '0.00', '15.00']]],
  );
  assert.equal((await fill(book, { replace: true })).text, canvas(['20', '15.00', '15.00']));
  assert.equal((await fill(book, { replace: false })).text, canvas(['20', '0.00', '15.00']));
  const { text, skipped } = await fill(canvas(['EX', 'N/A', '']), { replace: true });
  assert.equal(text, canvas(['EX', 'N/A', '15.00']));
  assert.deepEqual(
    skipped.map(({ why }) => why),
    ['excused', 'locked'],
  );
});

testBoth('an answer that waits for its mark is a zero only if that is asked', async (engine) => {
  const { fill, rows } = await classAt('canvas', engine);
  rows[0].cells[0].grade = 'unknown';
  rows[1].cells[0].grade = 'unreadable';
  const { question, students } = await fill(canvas(blank));
  assert.deepEqual([question, keys(students)], ['open', ['1001', '1002']]);
  assert.equal((await fill(canvas(blank), { open: 'blank' })).text, canvas(['', '', '15.00']));
  const { text, zeroed } = await fill(canvas(blank), { open: 'zero' });
  assert.deepEqual([text, keys(zeroed)], [canvas(['15.00', '10.00', '15.00']), ['1001', '1002']]);
  const hand = {
    marks: [
      { student: 'canvas:1001', exercise: 'e1', points: 0.5 },
      { student: 'canvas:1002', exercise: 'e1', comment: 'A comment is no mark.' },
    ],
  };
  assert.deepEqual(keys((await fill(canvas(blank), { hand })).students), ['1002']);
});

testBoth('rows are matched by key, and those left over are listed', async (engine) => {
  const { fill } = await classAt('canvas', engine);
  const renumbered = (text) => text.replace('"B, Élève",1002', '"B, Student",11002');
  const { text, noRow, noSubmission } = await fill(renumbered(canvas(blank)));
  assert.equal(text, renumbered(canvas(['20.00', '', '15.00'])));
  assert.deepEqual([keys(noRow), keys(noSubmission)], [['1002'], ['11002']]);
});

testBoth('a file that is damaged, or is not for this class, is refused', async (engine) => {
  const { fill } = await classAt('canvas', engine);
  const moodle = await classAt('moodle', engine);
  const book = canvas(blank);
  for (const [response, message] of [
    [fill(book.replace('1003', '1001')), /Line 7 .* key 1001, as line 3/],
    [fill(book.replace('1002', '1.0E+03')), /Line 5 .* no student's key/],
    [fill(book.replace('7.50', '7,50')), /Line 3 .* 7 cells, but line 1 has 6/],
    [fill(book.slice(0, book.lastIndexOf('Logic'))), /quotation mark on line 7/],
    [fill(book.replaceAll(',100', ',200')), /another course/],
    [fill(moodle.gradebook), /Moodle's, but the answers came from Canvas/],
    [fill('Name,Mark\nStudent A,\n'), /neither Moodle's/],
    [fill(''), /neither Moodle's/],
    [fill('PK\x03\x04'), /Give the CSV file/],
    [
      moodle.fill(moodle.gradebook.replaceAll('Participant 1', 'Participant 2')),
      /another assignment/,
    ],
    [moodle.fill(moodle.gradebook.replace('Maximum Grade', 'Scale')), /on a scale/],
  ])
    assert.match((await response).error.message, message);
});

testBoth("Moodle's worksheet is read in any language", async (engine) => {
  const { fill } = await classAt('moodle', engine);
  const book = (grades, feedback) =>
    'Identifiant;"Nom complet";Numéro;Statut;Note;"Note maximale";État;"Modifiable";Remise;Texte;Notée;Commentaires\r\n' +
    grades
      .map((grade, at) => [
        `Participant${1001 + at}`,
        'Élève B',
        40 + at,
        'Remis',
        grade,
        '20,00',
        'Non évalué',
        at === 1 ? 'Non' : 'Oui',
        '6 mars 2026, 09:15',
        '',
        '-',
        grade && feedback,
      ])
      .map((row) => `${row.join(';')}\r\n`)
      .join('');
  const { bytes, skipped, feedbackColumn } = await fill(Buffer.from(book(blank), 'latin1'));
  const text = bytes.toString('latin1');
  assert.equal(text.replace(/"<p>.*<\/p>"/g, 'HTML'), book(['20,00', '', '15,00'], 'HTML'));
  assert.match(text, /Line \d+: &#8594;beta y/);
  assert.deepEqual([feedbackColumn, keys(skipped)], ['Commentaires', ['1002']]);
  const without = book(blank).replaceAll(';\r', '\r').replace(';Commentaires', '');
  for (const each of [without, without.replaceAll(';;-', ';-').replace('Texte;', '')]) {
    const { filled, feedbackColumn } = await fill(each);
    assert.deepEqual([filled, feedbackColumn], [2, undefined]);
  }
  const again = (await fill(book(blank).replace(';Non;', ';Oui;'))).text;
  assert.equal((await fill(again.replaceAll('e1', 'e'))).question, 'replace');
});

testBoth('feedback stays text, in HTML and in a spreadsheet', async (engine) => {
  const { fill, gradebook } = await classAt('moodle', engine);
  const comments = [{ student: 'moodle:1001', text: '=1+1;=2,@a\t"b"\n<b>&+' }];
  const { text } = await fill(gradebook, { hand: { comments } });
  assert.ok(text.includes('<p>=1+1;&#61;2,&#64;a &#34;b&#34;<br>&#60;b&#62;&#38;&#43;</p>'));
  assert.equal((await fill(text, { hand: { comments } })).text, text);
  const { question, students } = await fill(text);
  assert.deepEqual([question, keys(students), students[0].feedback], ['replace', ['1001'], true]);
});
