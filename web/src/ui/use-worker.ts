import { useLayoutEffect, useState } from 'preact/hooks';

/**
 * What a worker answers to `question(input)`; until that comes, the answer for the input before.
 * Each input has a worker of its own, so one that is out of date can be stopped at once.
 */
export function useWorker<Input, Output>(
  Kind: new () => Worker,
  input: Input,
  question: (input: Input) => unknown,
): { done?: { input: Input; output: Output }; failed?: boolean } {
  const [state, setState] = useState({});
  useLayoutEffect(() => {
    const worker = new Kind();
    worker.onmessage = ({ data }) => {
      worker.terminate();
      setState({ done: { input, output: data } });
    };
    worker.onerror = (event) => {
      event.preventDefault();
      setState({ failed: true });
    };
    worker.postMessage(question(input));
    return () => worker.terminate();
  }, [input]);
  return state;
}
