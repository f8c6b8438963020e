/** Answers that come from outside: in a file, or in the scene of a link. */
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useStage } from '../../staging/context.js';
import { useSharing } from '../../staging/sharing.js';
import { Action } from '../../ui/action.js';
import { Notice } from '../../ui/controls.js';
import { Copyable } from '../../ui/copy.js';
import { type FileFitting, fitFile, type OpenSheet } from './fitting.js';
import type { Desk } from './use-desk.js';
import { isBlank } from './work.js';

interface Arrival {
  text: string;
  /** The name of the file; absent for the answers of the scene. */
  file?: string;
  /** What keeps it waiting: a sign that it answers another sheet, or why it cannot be read. */
  foreign?: FileFitting;
  error?: string;
}

/**
 * Takes in `answers`, which are the scene's, and gives the work to whoever makes a link. `written`
 * is its file, or undefined while that is being written.
 *
 * The address and the browser's history outlast a student at a shared computer. So the scene holds
 * the work only while nothing else does.
 */
export function useArrival(open: OpenSheet, desk: Desk, answers: string, written?: string) {
  const { host } = useStage();
  const [arrival, setArrival] = useState<Arrival>();
  /** The scene's answers, once they are known to be the work on the screen. */
  const known = useRef('');
  const isNews = answers !== '' && answers !== known.current;
  useLayoutEffect(() => {
    known.current = answers;
    if (isNews) setArrival({ text: answers });
  }, [answers]);

  const latest = useRef(desk);
  latest.current = desk;
  const accept = (fitting: FileFitting) => {
    // To look at a page that has answers in it is not to have written them.
    const isStored = host !== undefined || arrival?.file !== undefined;
    if (!isBlank(fitting.work, open.text)) latest.current.receive(fitting, { isStored });
    setArrival(undefined);
  };
  const isReading = arrival !== undefined && !arrival.foreign && !arrival.error;
  useLayoutEffect(() => {
    if (!isReading || !desk.isReady) return;
    let isWanted = true;
    // A lecturer's trial answers follow whatever becomes of the sheet.
    const isTrial = !desk.isKept && !arrival.file;
    fitFile(open, arrival.text, host).then(
      (fitting) => {
        if (!isWanted) return;
        if (fitting.isForeign && !isTrial) setArrival({ ...arrival, foreign: fitting });
        else accept(isTrial ? { ...fitting, changes: [] } : fitting);
      },
      ({ message }) => isWanted && setArrival({ ...arrival, error: message }),
    );
    return () => {
      isWanted = false;
    };
  }, [arrival, desk.isReady]);

  const isInScene = isNews || (arrival !== undefined && !arrival.file);
  const isEmpty = desk.isAsking || isBlank(desk.work, open.text);
  const shown = isEmpty ? '' : written;
  const held = desk.isKept && !desk.trouble ? '' : shown;
  useSharing(isInScene ? answers : shown);
  useLayoutEffect(() => {
    if (!host || isInScene || desk.isWaiting || held === undefined || held === answers) return;
    known.current = held;
    host.amend({ answers: held });
  }, [held, answers, isInScene, desk.isWaiting]);

  const { text = '', file, foreign, error } = arrival ?? {};
  const drop = <Action name="Cancel" act={() => setArrival(undefined)} />;
  const notice = error ? (
    <Notice kind="error">
      {file ? `${file} was not opened.` : 'The answers of this link cannot be read.'} {error}
      {drop}
      {!file && <Copyable name="Answers" text={text} rows={4} />}
    </Notice>
  ) : (
    foreign && (
      <Notice kind="warning">
        {file ?? 'This link'} has answers to{' '}
        {foreign.given.title ? `“${foreign.given.title}”` : 'an Elsa file'}, which{' '}
        {foreign.likeness === 'none' ? 'is' : 'may be'} another sheet than this one.
        <div class="toolbar sheet-choices">
          {foreign.ownSheet && (
            <Action
              name="Open its own sheet"
              act={() => host?.open({ sheet: foreign.ownSheet, answers: text })}
            />
          )}
          {(foreign.work.copy !== undefined) === open.sheet.elsa && (
            <Action name="Use them on this sheet" act={() => accept(foreign)} />
          )}
          {drop}
        </div>
      </Notice>
    )
  );
  return {
    notice,
    /** The scene's answers are still to come on the screen. */
    isAwaited: isNews || (isReading && !file),
    isReading,
    openFile: (opened: { file: string; text: string }) => setArrival(opened),
  };
}
