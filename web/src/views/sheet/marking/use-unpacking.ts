/** Unpacks what is dropped or chosen, one drop after another. */
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Reading } from '../papers.js';
import type { Paper } from '../pile.js';
import { droppedSources, type Source, type Unpacked, unpack } from '../unpack.js';

/** As the lecturer knows them: a chosen folder comes as all its files. */
const namesOf = (sources: Source[]) => [
  ...new Set(
    sources.map(
      (each) => (each instanceof File && each.webkitRelativePath.split('/')[0]) || each.name,
    ),
  ),
];

const nameOf = (file: string, at: number, count: number) => (count > 1 ? `${file} ${at}` : file);

/** A drop arrives whole or not at all. Files may be dropped anywhere in the playground. */
export function useUnpacking(
  reading: Omit<Reading, 'nameOf'>,
  onUnpacked: (unpacked: Unpacked, names: string[]) => void,
) {
  const [queue, setQueue] = useState<Source[][]>([]);
  const [isStopped, setStopped] = useState(false);
  const [progress, setProgress] = useState({ done: 0, total: 0 });
  const [refusal, setRefusal] = useState('');
  const latest = useRef(onUnpacked);
  latest.current = onUnpacked;

  const add = (sources: Source[]) => {
    if (sources.length === 0) return;
    setRefusal('');
    setQueue((old) => [...old, sources]);
  };
  useLayoutEffect(() => {
    const drop = (event: DragEvent) => {
      if (!event.dataTransfer?.files.length || event.defaultPrevented) return;
      event.preventDefault();
      add(droppedSources(event.dataTransfer));
    };
    document.addEventListener('drop', drop);
    return () => document.removeEventListener('drop', drop);
  }, []);

  const [first] = queue;
  useLayoutEffect(() => {
    if (!first || isStopped) return;
    const controller = new AbortController();
    const { signal } = controller;
    const names = namesOf(first);
    const onProgress = (done: number, total: number) => setProgress({ done, total });
    onProgress(0, 0);
    unpack(first, { ...reading, nameOf, signal, onProgress })
      .then(
        (unpacked) => signal.aborted || latest.current(unpacked, names),
        (error) => signal.aborted || setRefusal(`${error.message} Nothing was added.`),
      )
      .then(() => signal.aborted || setQueue((old) => old.slice(1)));
    return () => controller.abort();
  }, [first, isStopped]);

  return {
    state: !first ? 'idle' : isStopped ? 'stopped' : 'working',
    names: isStopped ? namesOf(queue.flat()) : [],
    progress,
    refusal,
    add,
    /** For papers that need no unpacking. */
    give: (papers: Paper[], name: string) =>
      latest.current({ papers, strays: [], gradebooks: [], handMarks: [] }, [name]),
    stop: () => setStopped(true),
    goOn: () => setStopped(false),
    giveUp() {
      setQueue([]);
      setStopped(false);
    },
  };
}
