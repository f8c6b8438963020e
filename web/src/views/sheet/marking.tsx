/** The lecturer's screen: what has been dropped, and then its marks. */
import { useState } from 'preact/hooks';
import { type Answer, isCurrent } from '../../engine/use-request.js';
import { useStage } from '../../staging/context.js';
import type { ViewProps } from '../../staging/view.js';
import { Action } from '../../ui/action.js';
import { Notice, Select } from '../../ui/controls.js';
import { counted } from '../../ui/words.js';
import { ElsaArrows } from './elsa-arrows.js';
import { DropBox } from './marking/drop-box.js';
import { Marks } from './marking/marks.js';
import { Few, someOf, Working } from './marking/parts.js';
import { StoredMarks } from './marking/stored-marks.js';
import { useUnpacking } from './marking/use-unpacking.js';
import { papersIn } from './papers.js';
import { emptyPile, type Paper, type Pile, piled, textOf, usePile, whoseOf } from './pile.js';
import type { Unpacked } from './unpack.js';
import { wellFormed } from './work.js';

const without = (pile: Pile, isOut: (paper: Paper) => boolean): Pile => ({
  ...pile,
  papers: pile.papers.filter((each) => !isOut(each)),
});

/** A path without the zip or folder that was dropped, which each download may name otherwise. */
const within = (file: string) => file.slice(file.indexOf('/') + 1);

/** Each once, though one may have several files. Blind marking gives no name. */
const sendersOf = (papers: Paper[]) =>
  someOf([
    ...new Map(papers.map((each) => [whoseOf(each), each.sender?.name || each.file])).values(),
  ]);

export function Marking({ scene, update, read }: ViewProps & { read: Answer<'sheet'> }) {
  const { host } = useStage();
  const { pile, isStored, changePile } = usePile();
  const { papers, strays, lost } = pile;
  const [cleared, setCleared] = useState<Pile>();
  const [adopted, setAdopted] = useState<Paper>();
  /** What the last drop did, beyond adding papers. */
  const [remarks, setRemarks] = useState<string[]>([]);
  const [handFiles, setHandFiles] = useState<Unpacked['handMarks']>([]);
  const sheet = isCurrent(read) ? read.result : undefined;
  const reading = { host, takesAny: sheet?.elsa ?? true };

  const adopt = (chosen: Paper, from: Pile) => {
    setAdopted(chosen);
    update({ sheet: textOf(chosen) });
    return without(from, (each) => each === chosen);
  };
  // No file takes the place of a sheet that is there, for a student may have written it.
  const pileUp = (added: Unpacked, names: string[]) =>
    changePile((old) => {
      const isOwn = (each: Paper) =>
        each.isSheet && !each.isBareLink && textOf(each) === scene.sheet;
      const own = added.papers.filter(isOwn).map(({ file }) => file);
      const others = added.papers.filter((each) => !isOwn(each));
      const { papers, renewed, absent } =
        others.length > 0
          ? piled(old.papers, others)
          : { papers: old.papers, renewed: [], absent: [] };
      const [gradebook = old.gradebook, ...unused] = added.gradebooks;
      const said = [
        own.length > 0 && `Left out, as the sheet itself and no answer to it: ${own.join(', ')}.`,
        renewed.length > 0 &&
          `What was handed in has changed, and takes the place of the earlier files, for ${sendersOf(renewed)}.`,
        absent.length > 0 &&
          `This download has nothing from ${sendersOf(absent)}, whose earlier files are still marked. If it is of another assignment, press Clear the answers and drop it again.`,
        unused.length > 0 &&
          `One gradebook is filled in at a time. Drop ${someOf(unused.map(({ file }) => file))} again when you are done with ${gradebook?.file}.`,
        Object.values(added).every(({ length }) => length === 0) &&
          `There is nothing to mark in ${someOf(names)}.`,
      ];
      setRemarks(said.filter((each) => each !== false));
      setHandFiles((waiting) => [...waiting, ...added.handMarks]);
      const aside = [...added.gradebooks, ...added.handMarks, ...added.papers.filter(isOwn)];
      const sheets = papers.filter(({ isSheet }) => isSheet);
      const chosen = scene.sheet === '' && sheets.length === 1 ? sheets[0] : undefined;
      const holders = names.filter(
        (name) => name !== chosen?.file && !aside.some(({ file }) => file === name),
      );
      const strayed = new Set(added.strays.map(({ file }) => within(file)));
      const isHere = new Set(names);
      const all = {
        papers,
        gradebook,
        strays: [...old.strays.filter(({ file }) => !strayed.has(within(file))), ...added.strays],
        sources: [...new Set([...old.sources, ...holders])],
        lost: old.lost.filter((name) => !isHere.has(name)),
      };
      return chosen ? adopt(chosen, all) : all;
    });
  const unpacking = useUnpacking(reading, pileUp);
  const addPasted = (text: string) => {
    const file = `text ${papers.length + 1}`;
    const nameOf = (_: string, at: number) => `link ${papers.length + at}`;
    const found = papersIn([{ file, text: wellFormed(text) }], { ...reading, nameOf });
    found.then((papers) => unpacking.give(papers, 'what you pasted'));
  };
  const clear = () => {
    setCleared(pile);
    setRemarks([]);
    changePile(() => emptyPile);
  };

  const rival = papers.find((each) => each.isSheet && textOf(each) !== scene.sheet);
  const repeated = papers.filter(({ repeats }) => repeats);
  const offered = papers.flatMap((each, at) => {
    const mayBeSheet = each.isSheet ? textOf(each) !== scene.sheet : !sheet || sheet.elsa;
    return textOf(each) && !each.sender && mayBeSheet ? [[`#${at}`, each.file]] : [];
  });
  return (
    <div class="marking">
      <DropBox
        sheet={sheet}
        sheetFile={adopted && textOf(adopted) === scene.sheet ? adopted.file : undefined}
        pile={pile}
        onSources={unpacking.add}
        onPaste={addPasted}
        onClear={clear}
        onNoGradebook={() => changePile((old) => ({ ...old, gradebook: undefined }))}
      />
      {unpacking.state === 'working' && (
        <Working what="Unpacking" {...unpacking.progress} stop={unpacking.stop} />
      )}
      {unpacking.state === 'stopped' && (
        <Notice kind="warning">
          Stopped while unpacking {someOf(unpacking.names)}. Nothing from there is marked yet.
          <Action name="Go on" primary act={unpacking.goOn} />
          <Action name="Leave it out" act={unpacking.giveUp} />
        </Notice>
      )}
      {unpacking.refusal && <Notice kind="error">{unpacking.refusal}</Notice>}
      {lost.length > 0 && (
        <Notice kind="warning">
          Drop {someOf(lost)} again: the browser had no room to keep{' '}
          {lost.length > 1 ? 'them' : 'it'} over the reload. Hand marks are kept apart from the
          answers.
          <Action name="Dismiss" act={() => changePile((old) => ({ ...old, lost: [] }))} />
        </Notice>
      )}
      {pile === emptyPile && cleared && (
        <Notice>
          The answers are cleared.
          <Action name="Undo" act={() => changePile(() => cleared)} />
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
          {!rival.sender && (
            <Action name="Mark against it" act={() => changePile((old) => adopt(rival, old))} />
          )}
        </Notice>
      )}
      {offered.length > 0 && !read.busy && (
        <p>
          <Select<string>
            label={sheet ? 'Mark against another sheet' : 'Which file is the sheet?'}
            value=""
            options={Object.fromEntries([['', 'choose'], ...offered])}
            onChange={(key) => key && changePile((old) => adopt(papers[Number(key.slice(1))], old))}
          />
        </p>
      )}
      {remarks.map((remark) => (
        <Notice key={remark}>{remark}</Notice>
      ))}
      {repeated.length > 0 && (
        <Notice kind="warning">
          {repeated[0].file} has the same name and text as {repeated[0].repeats}
          {repeated.length > 1 && `, and ${repeated.length - 1} more repeat another file`}. Each is
          marked, for they may be from different students.
          <Action
            name="Remove the repeats"
            act={() => changePile((old) => without(old, ({ repeats }) => Boolean(repeats)))}
          />
        </Notice>
      )}
      {!isStored && papers.length > 0 && (
        <p class="muted small">
          The browser has not stored all these files, so after a reload you must drop them again.
        </p>
      )}
      {(!sheet || papers.length === 0) && handFiles.length > 0 && (
        <Notice>The hand marks in {handFiles[0].file} wait for the sheet and the answers.</Notice>
      )}
      {strays.length > 0 && (
        <details class="marking-aside">
          <summary>{counted(strays.length, 'stray file')}, not marked</summary>
          <Few label="Stray files" items={strays} first={20}>
            {({ file, reason }) => (
              <span>
                {file} <span class="muted">{reason}</span>
              </span>
            )}
          </Few>
        </details>
      )}
      {sheet ? (
        <Marks
          key={scene.sheet}
          open={{ sheet, text: scene.sheet }}
          pile={pile}
          isArriving={unpacking.state !== 'idle'}
          handFile={handFiles[0]}
          onHandFileRead={() => setHandFiles((waiting) => waiting.slice(1))}
        />
      ) : (
        !read.busy && <StoredMarks />
      )}
    </div>
  );
}
