/** The files that marking gives beside the gradebook: the table, and feedback for each student. */
import { Zip, ZipPassThrough } from 'fflate';
import { useState } from 'preact/hooks';
import type { MarkedClass } from '../../../../../wasm/protocol/index.js';
import { pause } from '../../../engine/pieces.js';
import { download } from '../../../export/exported.js';
import { Action } from '../../../ui/action.js';
import { Notice, Switch } from '../../../ui/controls.js';
import { fileName } from '../parts.js';
import { ask } from '../work.js';

const filesInATurn = 100;

async function zipOf(files: { name: string; text: string }[]): Promise<Blob> {
  const parts: BlobPart[] = [];
  const blobs: Blob[] = [];
  const zip = new Zip((error, part) => {
    if (error) throw error;
    parts.push(part as Uint8Array<ArrayBuffer>);
  });
  const encoder = new TextEncoder();
  for (const [at, { name, text }] of files.entries()) {
    const entry = new ZipPassThrough(name);
    zip.add(entry);
    entry.push(encoder.encode(text), true);
    if (at % filesInATurn > 0) continue;
    // A blob of thousands of parts is slow to make.
    blobs.push(new Blob(parts.splice(0)));
    await pause();
  }
  zip.end();
  return new Blob([...blobs, ...parts]);
}

export function Downloads(props: {
  title: string;
  marked: MarkedClass;
  isReady: boolean;
  hasGradebook: boolean;
}) {
  const { title, marked, hasGradebook } = props;
  const [why, setWhy] = useState(false);
  const [isWriting, setWriting] = useState(false);
  const [problem, setProblem] = useState('');
  const saving = (name: string, extension: string, write: () => Promise<Blob>) => () => {
    setWriting(true);
    setProblem('');
    write()
      .then((blob) => download(fileName([title, name], extension), blob))
      .catch((error) => setProblem(error.message))
      .then(() => setWriting(false));
  };
  const csv = async () => new Blob([(await ask({ op: 'tally', ...marked, why })).csv]);
  const feedback = async () => zipOf((await ask({ op: 'feedback', ...marked })).files);
  const can = props.isReady && !isWriting;
  return (
    <>
      <div class="toolbar sheet-options">
        <Action name="Download the feedback" can={can} act={saving('feedback', 'zip', feedback)} />
        <Action name="Download the CSV" can={can} act={saving('marks', 'csv', csv)} />
        <Switch label="With reasons" checked={why} onChange={setWhy} />
      </div>
      <p class="muted small">
        The feedback is a zip with a text for each student, and the CSV is the table below.
        {!hasGradebook && ' For a file that Moodle or Canvas can import, drop its gradebook here.'}
      </p>
      {problem && <Notice kind="error">{problem}</Notice>}
    </>
  );
}
