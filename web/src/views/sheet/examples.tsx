import syntax from '../../../sheets/1-syntax.txt?raw';
import reduction from '../../../sheets/2-reduction.txt?raw';
import encodings from '../../../sheets/3-encodings.txt?raw';
import recursion from '../../../sheets/4-recursion.txt?raw';
import types from '../../../sheets/5-types.txt?raw';
import classical from '../../../sheets/6-control.txt?raw';
import control from '../../../sheets/control.txt?raw';
import lambda from '../../../sheets/lambda.txt?raw';
import type { Example } from '../../staging/view.js';
import { Select } from '../../ui/controls.js';

/** Sheets of chains alone, which stand by themselves. */
export const samples: Example[] = [
  { title: 'The λ-calculus', note: 'seven exercises on β', scene: { sheet: lambda } },
  { title: 'Control', note: 'seven exercises on μ and callcc', scene: { sheet: control } },
];

/** Each builds on those before it, and has its number in its title. */
export const course: Example[] = [syntax, reduction, encodings, recursion, types, classical].map(
  (sheet) => ({ title: sheet.slice('sheet '.length, sheet.indexOf('\n')), scene: { sheet } }),
);

export function Course({ open }: { open(example: Example): void }) {
  return (
    <>
      <h2 class="heading">A course in six sheets</h2>
      <ol class="course">
        {course.map((example) => (
          <li key={example.title}>
            <button type="button" class="link" onClick={() => open(example)}>
              {example.title}
            </button>
          </li>
        ))}
      </ol>
    </>
  );
}

/** For a lecturer who has no sheet open, to change one of these or to mark answers to it. */
export function ReadySheets({ open }: { open(sheet: string): void }) {
  const all = [...course, ...samples];
  return (
    <Select<string>
      label="Take a ready-made sheet"
      value=""
      options={Object.fromEntries([['', 'choose'], ...all.map(({ title }) => [title, title])])}
      onChange={(chosen) => open(all.find(({ title }) => title === chosen)?.scene.sheet ?? '')}
    />
  );
}
