import { createContext } from 'preact';
import { useContext, useLayoutEffect } from 'preact/hooks';
import type { EngineError } from '../../../wasm/protocol/index.js';

export interface Staging {
  /** The sources and the selectors are fixed. */
  readOnly: boolean;
  /** In a slide or another page, where only the essentials are wanted. */
  embedded: boolean;
  /** How many steps the presenter has revealed; undefined for all. */
  reveal?: number;
  onSteps?(total: number): void;
  /** Whether the editors already show this error. */
  reported(error: EngineError): boolean;
}

export const StageContext = createContext<Staging>({
  readOnly: false,
  embedded: false,
  reported: () => false,
});

export const useStage = () => useContext(StageContext);

/** Tells the presenter that the view has `total` steps, and returns how many of them to show. */
export function useReveal(total: number): number {
  const { reveal, onSteps } = useStage();
  useLayoutEffect(() => onSteps?.(total), [total, onSteps]);
  return Math.min(total, reveal ?? total);
}
