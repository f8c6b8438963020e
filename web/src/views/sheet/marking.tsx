import { useMemo, useRef, useState } from 'preact/hooks';
import { type Answer, isCurrent } from '../../engine/use-request.js';
import { useStage } from '../../staging/context.js';
import type { ViewProps } from '../../staging/view.js';
import { Action } from '../../ui/action.js';
import { Notice, Select } from '../../ui/controls.js';
import { ElsaArrows } from './elsa-arrows.js';
import { Marks } from './marks.js';
import { papersIn } from './papers.js';
import { FileButton, type Opened, TextField, useDroppedFiles } from './parts.js';
import { handedIn, type Paper, piled, textOf, usePile } from './pile.js';
import { wellFormed } from './work.js';

export function Marking({ scene, update, read }: ViewProps & { read: Answer<'sheet'> }) {
  const { host } = useStage();
  const { pile, isStored, setPile } = usePile();
  const [pasted, setPasted] = useState('');
  const [cleared, setCleared] = useState<Paper[]>([]);
  const [adopted, setAdopted] = useState<Paper>();
  const [ownSheets, setOwnSheets] = useState<string[]>([]);

  const adopt = (sheet: Paper, rest: Paper[]) => {
    setPile(rest.filter((each) => each !== sheet));
    setAdopted(sheet);
    update({ sheet: textOf(sheet) });
  };
  // No file takes the place of a sheet that is there, for a student may have written it.
  const pileUp = (added: Paper[]) => {
    const isOwn = (each: Paper) => each.isSheet && !each.isBareLink && textOf(each) === scene.sheet;
    setOwnSheets(added.filter(isOwn).map(({ file }) => file));
    const all = piled(
      pile,
      added.filter((each) => !isOwn(each)),
    );
    const sheets = all.filter(({ isSheet }) => isSheet);
    if (scene.sheet === '' && sheets.length === 1) adopt(sheets[0], all);
    else setPile(all);
  };
  const latest = useRef(pileUp);
  latest.current = pileUp;
  const sheet = isCurrent(read) ? read.result : undefined;
  const reading = { host, takesAny: sheet?.elsa ?? true };
  const addFiles = async (files: Opened[]) => {
    files.sort((one, other) => one.file.localeCompare(other.file, 'en', { numeric: true }));
    const nameOf = (file: string, at: number, count: number) =>
      count > 1 ? `${file} ${at}` : file;
    const papers = await papersIn(files, { ...reading, nameOf });
    latest.current(papers);
  };
  const addPasted = async () => {
    setPasted('');
    const papers = await papersIn([{ file: `text ${pile.length + 1}`, text: wellFormed(pasted) }], {
      ...reading,
      nameOf: (_, at) => `link ${pile.length + at}`,
    });
    latest.current(papers);
  };
  const clear = () => {
    setCleared(pile);
    setPile([]);
  };

  useDroppedFiles(addFiles);

  const answers = useMemo(() => pile.map(handedIn), [pile]);
  const rivals = pile.filter((each) => each.isSheet && textOf(each) !== scene.sheet);
  const [rival] = rivals;
  const repeated = pile.filter(({ repeats }) => repeats);
  const offered = pile.flatMap((each, at) =>
    textOf(each) && (!sheet || sheet.elsa || rivals.includes(each)) ? [[`#${at}`, each.file]] : [],
  );
  return (
    <>
      <div class="sheet-drop">
        <p>
          {sheet ? (
            <>
              The sheet is {sheet.title ? `“${sheet.title}”` : 'an Elsa file'}
              {adopted && textOf(adopted) === scene.sheet && `, from ${adopted.file}`}. Drop the
              students’ files here.
            </>
          ) : (
            'Drop the sheet and the students’ files here.'
          )}{' '}
          <span class="muted">Nothing leaves this browser.</span>
        </p>
        <TextField
          label="Or paste links, or the text of an answer"
          rows={2}
          value={pasted}
          onChange={setPasted}
        />
        <div class="toolbar">
          <Action name="Add" can={pasted.trim() !== ''} act={addPasted} />
          <FileButton name="Choose files" many onOpen={addFiles} />
          <Action name="Clear the answers" can={pile.length > 0} act={clear} />
        </div>
      </div>
      {pile.length === 0 && cleared.length > 0 && (
        <Notice>
          The answers are cleared.
          <Action name="Undo" act={() => setPile(cleared)} />
        </Notice>
      )}
      {read.error && (
        <Notice kind="error">
          The sheet cannot be read. {read.error.line && `Line ${read.error.line}: `}
          {read.error.message}
        </Notice>
      )}
      {sheet?.elsa && <ElsaArrows sheet={sheet} warns />}
      {sheet && rival && (
        <Notice kind="warning">
          {rival.file} is a sheet too, and differs. Make sure that you mark against your own.
        </Notice>
      )}
      {ownSheets.length > 0 && (
        <Notice>Left out, as the sheet itself and no answer to it: {ownSheets.join(', ')}.</Notice>
      )}
      {repeated.length > 0 && (
        <Notice kind="warning">
          {repeated[0].file} has the same name and text as {repeated[0].repeats}
          {repeated.length > 1 && `, and ${repeated.length - 1} more repeat another file`}. Each is
          marked, for they may be from different students.
          <Action
            name="Remove the repeats"
            act={() => setPile(pile.filter((each) => !repeated.includes(each)))}
          />
        </Notice>
      )}
      {!isStored && pile.length > 0 && (
        <Notice>The browser has not stored these answers, so a reload clears them.</Notice>
      )}
      {offered.length > 0 && !read.busy && (
        <p>
          <Select<string>
            label={sheet ? 'Mark against another sheet' : 'Which file is the sheet?'}
            value=""
            options={Object.fromEntries([['', 'choose'], ...offered])}
            onChange={(key) => key && adopt(pile[Number(key.slice(1))], pile)}
          />
        </p>
      )}
      {sheet && pile.length > 0 && <Marks sheet={sheet} pile={answers} text={scene.sheet} />}
    </>
  );
}
