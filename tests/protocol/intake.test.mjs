// Answers as they arrive: their encodings and formats, and whose they are.
import assert from 'node:assert/strict';
import { sheetOf } from './downloads.mjs';
import { testBoth } from './engines.mjs';

const sheet = sheetOf(2);
const steps = (name) => `  ->beta (\\y.y) ${name}\n  ->beta ${name}\n`;
const answers = `student Élève B\nanswer e1\n${steps('a1')}answer e2\n${steps('a2')}`;
const latin1 = (text) => Buffer.from(text, 'latin1');

async function take(engine, file, content, more) {
  const base64 = Buffer.from(content).toString('base64');
  return (await engine.ask({ op: 'intake', files: [{ file, base64, ...more }] })).files[0];
}

async function mark(engine, file, content) {
  const { text, error, note } = await take(engine, file, content);
  const answer = error ? { file, error } : { file, text, note };
  const [row] = (await engine.ask({ op: 'mark', sheet, answers: [answer] })).rows;
  const grades = row.cells.map(({ grade }) => grade).join(' ');
  return { ...row, grades, notes: row.notes.map(({ message }) => message).join('\n') };
}

const run = (text, properties = '') => `<w:r><w:rPr>${properties}</w:rPr><w:t>${text}</w:t></w:r>`;
const symbol = (code) => `<w:r><w:sym w:font="Symbol" w:char="${code}"/></w:r>`;
const word = (...lines) =>
  `<?xml version="1.0"?><w:document><w:body>${[run('answer e1'), ...lines]
    .map((line) => `<w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr>${line}</w:p>`)
    .join('')}</w:body></w:document>`;
const rtf = (body) =>
  String.raw`{\rtf1\ansi{\fonttbl{\f0\fcharset0 Arial;}{\f1\fcharset161 Arial;}{\f2\fcharset2 Symbol;}}{\*\generator X;}\f0 answer e1\par ${body}}`;
const lastStep = run('-&gt;beta a1');

testBoth('a text is read in any of its encodings, with any line ends', async (engine) => {
  const contents = [
    latin1(answers),
    latin1(answers.replaceAll('->', '\x96>').replace('e1', 'e1 \x97 start: (\\x.x) ((\\y.y) a1)')),
    Buffer.concat([latin1('student Élève B\n'), Buffer.from(answers.slice(16).replace('\\', 'λ'))]),
    Buffer.from(answers, 'utf16le'),
    Buffer.from(`\ufeff${answers}`, 'utf16le').swap16(),
    ...['\r', '\r\n', '\r\r\n', '\v', '\f', '\x85', '\u2028', '\u2029'].map((end) =>
      answers.replaceAll('\n', end),
    ),
    answers.replaceAll(' ', '\u00a0').replace('Élève\u00a0B', 'Élève B'),
    answers.replaceAll('y', 'y’'),
    answers.replaceAll('->', '\uf0e0').replaceAll('\\', '\uf06c'),
  ];
  for (const [at, content] of contents.entries()) {
    const { grades, student, notes } = await mark(engine, 'a.txt', content);
    assert.deepEqual([grades, student, notes], ['solved solved', 'Élève B', ''], `case ${at}`);
  }
  const greek = await mark(engine, 'a.txt', latin1('answer e1\n ->\xe2 (\xeby.y) a1\n ->\xe2 a1'));
  assert.equal(greek.grades, 'solved missing');
  assert.match(greek.notes, /read as Windows-1253/);
  const pasted = [{ file: 'a', text: answers.replaceAll('\n', '\v') }];
  assert.equal((await engine.ask({ op: 'mark', sheet, answers: pasted })).rows[0].solved, 2);
});

testBoth(
  'a dash is a comment only where it can be nothing else, and that is said',
  async (engine) => {
    for (const [chain, grade, isNoted] of [
      ['–>beta (\\y.y) a1 – the outer redex\n—>beta a1—done', 'solved', true],
      ['— first the outer one\n->beta (\\y.y) a1\n->beta a1 –', 'solved', true],
      ['->beta (\\y.y) a1 -- outer – not inner\n->beta a1', 'solved', false],
      ['– ->beta (\\y.y) a1\n– ->beta a1', 'unreadable', false],
      ['->beta (\\y.y) a1\n->beta a1 – 1', 'unreadable', false],
    ]) {
      const { cells, notes } = await mark(engine, 'a.txt', `student A – B\nanswer e1\n${chain}\n`);
      assert.deepEqual(
        [cells[0].grade, /A dash is read as --/.test(notes)],
        [grade, isNoted],
        chain,
      );
    }
    const dashed = sheet.replace('e1', 'part – one');
    const text = `answer part – one – my try\n${steps('a1')}`;
    const { rows } = await engine.ask({
      op: 'mark',
      sheet: dashed,
      answers: [{ file: 'a', text }],
    });
    assert.equal(rows[0].solved, 1);
  },
);

testBoth('HTML, RTF and Word give the text that their reader sees', async (engine) => {
  const solved = {
    'a.html': [
      '<p>answer&nbsp;e1</p><p>&nbsp; &rarr;<sub>&beta;</sub> (&#955;y.y)\n a1<br />&#x2192;beta a1</p>',
      '<div>Hello,</div><div>&nbsp;&nbsp;answer e1</div><div>-&gt;beta (\\y.y) a1</div><div>->beta <b>a</b>1 <s>y</s></div>',
      `<html><style>p { }</style><!-- <p>x</p> --><pre>answer e1\n${steps('a1')}</pre>`,
      `<p>answer e1\n${steps('a1')}</p>`,
      `<html><body>answer e1\n${steps('a1')}</body></html>`,
    ],
    'a.rtf': [
      rtf(String.raw`→beta (λy.y) a1\par {\field{\*\fldinst {\b SYMBOL 174}}}beta a1`),
      rtf(String.raw`\u8594?beta (\f1\'eb\f0 y.y) a1\line \endash >beta a1{\strike y}\par`),
      rtf(String.raw`{\uc0\u8594 }beta ({\f2 l}y.y) a1\par {\uc2\u8594\'3f\'3f}beta a1`),
      rtf(
        String.raw`->beta (\\y.y) a1\par {\field{\*\fldinst SYMBOL 224 \\f "Wingdings"}{\fldrslt}}beta a1`,
      ),
    ],
    'a.docx': [
      word(`${symbol('F0E0')}${run('beta (')}${symbol('F06C')}${run('y.y) a1')}`, lastStep),
      word(
        `${run('→beta ')}<m:oMath><m:d><m:e><m:r><m:t>λy.y</m:t></m:r></m:e></m:d></m:oMath>${run(' a1')}`,
        `${lastStep}${run(' y', '<w:strike/>')}<w:del>${run(' z')}</w:del>`,
      ),
    ],
  };
  for (const [file, contents] of Object.entries(solved))
    for (const content of contents)
      assert.equal((await mark(engine, file, content)).grades, 'solved missing', content);
  const named = await mark(engine, 'a.html', '<p>student &Eacute;l&egrave;ve&#160;&yuml;</p>');
  assert.equal(named.student, 'Élève\u00a0ÿ');
});

testBoth('what was not understood is unreadable, and never missing or wrong', async (engine) => {
  for (const [file, content, cause] of [
    ['a.txt', '%PDF-1.4\nanswer e1\n', /format PDF/],
    ['a.odt', 'PK\x03\x04\0\0\0', /format OpenDocument/],
    ['a.docx', latin1('\xd0\xcf\x11\xe0'), /password/],
    ['a.txt', latin1('answer e1\n \x83\xc9x.x'), /Shift JIS/],
    ['a.txt', latin1('answer e1\n \xce\xbbx.x \xe2\x86 y'), /damaged/],
    ['a.txt', '', /empty/],
    ['a.txt', answers.replaceAll('\n', ' '), /no line of it begins with answer/],
    ['a.txt', `student A\ne1:\n${steps('a1')}`, /no line of it begins with answer/],
    ['a.txt', answers.replaceAll('\n', '\n  '), /no line of it begins with answer/],
    ['a.rtf', rtf('->beta').slice(0, -1), /cut off/],
    ['a.html', '<p>answer e1</p><p class="', /cut off/],
    ['a.html', '<p><img src="a.png"></p>', /HTML text.*picture/],
  ]) {
    const { grades, notes } = await mark(engine, file, content);
    assert.equal(grades, 'unreadable unreadable', String(content));
    assert.match(notes, cause);
  }
  for (const [file, content] of [
    ['a.html', '<p>answer e1</p><p><img src="a.png"></p>'],
    ['a.docx', word('<w:r><w:drawing><a:blip/></w:drawing></w:r>')],
    ['a.rtf', rtf(String.raw`{\*\shppict{\pict 00ff}}`)],
    ['a.docx', word(run('→beta (λy. Y) a1'), lastStep)],
  ])
    assert.equal((await mark(engine, file, content)).grades, 'unreadable missing', content);
  assert.equal((await mark(engine, 'a.txt', 'student A\nsheet H\n')).grades, 'missing missing');
  assert.match((await take(engine, 'a.txt', answers, { size: 5e6 })).error, /over the limit/);
});

testBoth(
  'each file has a role, and no student’s file is a sheet or a gradebook',
  async (engine) => {
    const sent = 'Student A_1_assignsubmission_file/';
    for (const [file, content, role] of [
      ['a.pdf', answers, 'answers'],
      ['a.lc', 'let I = \\x -> x\neval e :\n I\n', 'answers'],
      ['handed in.pdf', '%PDF-', 'answers'],
      ['sheet.txt', sheet, 'sheet'],
      ['Grades.CSV', '\ufeffIdentifier,Full name\n', 'gradebook'],
      ['marks.txt', 'lambda-m hand marks 1\n', 'hand-marks'],
      ['marks.csv', 'file,student,e1\n', 'stray'],
      ['notes.txt', 'Nothing.', 'stray'],
      [`${sent}sheet.txt`, sheet, 'stray'],
      [`${sent}grades.csv`, 'Identifier,Grade\n', 'stray'],
      [`${sent}marks.txt`, 'lambda-m hand marks 1\n', 'stray'],
      ...['__MACOSX/a.txt', 'a/._a.txt', 'a/.DS_Store', 'Thumbs.db', 'a/~$a.docx'].map((name) => [
        name,
        answers,
        'system',
      ]),
    ])
      assert.equal((await take(engine, file, content)).role, role, file);
    const { error } = await engine.request({ op: 'intake', files: [{ file: 'a', base64: '%%' }] });
    assert.match(error.message, /base 64/);
  },
);

testBoth('a site’s name for a file or a folder says who sent it', async (engine) => {
  const senders = {
    'Student A_12_assignsubmission_file/a.txt': 'moodle 12 Student A',
    'x.zip/Logic/Student A_12_assignsubmission_file_/sub/a.txt': 'moodle 12 Student A',
    'Student_2_A_12_assignsubmission_file_b_3_4_a.txt': 'moodle 12 Student_2_A',
    'Teilnehmer_in_12_assignsubmission_onlinetext/onlinetext.html': 'moodle 12 Teilnehmer_in',
    'Group 1_12_assignsubmission_file/B_9_assignsubmission_file/a.txt': 'moodle 12 Group 1',
    'astudent_12_345_a_6_7_b.txt': 'canvas 12 astudent',
    'x/a-b_student2_LATE_12_345_a.txt': 'canvas 12 a-b_student2 late',
    'astudent_12_345_a.zip/bstudent_13_346_a.txt': 'canvas 12 astudent',
    'astudent_12_text.html': 'canvas 12 astudent',
    'astudent_LATE_12_link.html': 'canvas 12 astudent late',
    'anon_Xy12z_345_a.txt': 'canvas Xy12z anon',
    'LATE_anon_Xy12z_345_a.txt': 'canvas Xy12z anon late',
    'cs_101_2025_week.zip/Student A_12_assignsubmission_file/a.txt': 'moodle 12 Student A',
    'a.txt': undefined,
    'hw_3_1234567_a.txt': undefined,
    'logic_2026_10_a.txt': undefined,
    'logic_12_345_downloads/a.txt': undefined,
    'Student_12_345_a.txt': undefined,
  };
  const files = Object.keys(senders).map((file) => ({ file, text: '' }));
  for (const { file, sender } of (await engine.ask({ op: 'intake', files })).files) {
    const told =
      sender && `${sender.site} ${sender.key} ${sender.name}${sender.late ? ' late' : ''}`;
    assert.equal(told, senders[file], file);
  }
});

testBoth('a student line is flagged only if it names someone else', async (engine) => {
  const moodle = (name) => `${name}_12_assignsubmission_file/a.txt`;
  for (const [file, signed, student, isFlagged] of [
    [moodle('Élève Bêta'), 'BETA, eleve', 'Élève Bêta', false],
    [moodle('E\u0301lève Bêta'), 'É. Bêta (1234567)', 'E\u0301lève Bêta', false],
    [moodle('Schüler Groß Alpha'), 'Schueler Gross', 'Schüler Groß Alpha', false],
    [moodle('Студент Альфа'), 'альфа студент', 'Студент Альфа', false],
    [moodle('Student A'), '', 'Student A', false],
    [moodle('Participant'), 'Student A', 'Participant 12', false],
    [moodle('Teilnehmer_in'), 'Student A', 'Teilnehmer_in 12', false],
    [moodle('参加者'), 'Student A', '参加者 12', false],
    [moodle('学生甲'), '学生甲', '学生甲', false],
    [moodle('Student'), 'Élève B', 'Student', true],
    [moodle('Group 1'), 'Student A', 'Group 1', false],
    [moodle('Student A'), 'Student B', 'Student A', true],
    [moodle('Student 12'), 'Student 13', 'Student 12', true],
    ['betaeleve_12_345_a.txt', 'Élève Bêta', 'Élève Bêta', false],
    ['btalve_12_345_a.txt', 'Élève Bêta', 'Élève Bêta', false],
    ['anon_Xy12z_345_a.txt', 'Student A', 'anon Xy12z', false],
    ['astudent_12_345_a.txt', 'Student D', 'astudent', true],
  ]) {
    const row = await mark(engine, file, answers.replace('Élève B', signed));
    assert.deepEqual([row.student, /names .* but/.test(row.notes)], [student, isFlagged], signed);
  }
});
