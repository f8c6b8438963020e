import { useMemo, useState } from 'preact/hooks';
import type { Provable } from '../../../wasm/protocol/index.js';
import { textPieces } from '../engine/pieces.js';
import { useRequest } from '../engine/use-request.js';
import type { Scene } from '../scene.js';
import { useStage } from '../staging/context.js';
import { Outcome } from '../staging/outcome.js';
import { Tabs } from '../ui/controls.js';
import { Exported } from './exported.js';

const parts = { file: 'Whole file', theorem: 'Theorem alone', definitions: 'Definitions alone' };

/** A Coq file, or one of its two halves. `name` is that of the file and of its theorem. */
export function CoqExport(props: { name: string; scene?: Scene; provable(): Provable }) {
  const { name, scene, provable } = props;
  const { host } = useStage();
  const [part, setPart] = useState<keyof typeof parts>('file');
  const subject = useMemo(provable, [provable]);
  const link = scene && host?.linkTo(scene);
  const request = { op: 'export', format: 'coq' } as const;
  const answer = useRequest(
    part === 'definitions' ? { ...request, part } : { ...request, part, name, link, ...subject },
  );
  const { result } = answer;
  const pieces = useMemo(() => () => textPieces(result?.text ?? ''), [result]);
  // The theorem alone requires the definitions under this name.
  const file = part === 'definitions' ? 'LambdaM.v' : `${name}.v`;
  const isRefused = answer.error || answer.stopped;
  return (
    <>
      <Tabs label="Part" value={part} options={parts} onChange={setPart} />
      {part === 'theorem' && (
        <p class="muted small">It needs the definitions beside it: run coqc LambdaM.v first.</p>
      )}
      <Outcome of={isRefused ? { ...answer, result: undefined } : answer}>
        {() => <Exported file={file} pieces={pieces} stale={answer.busy} />}
      </Outcome>
    </>
  );
}
