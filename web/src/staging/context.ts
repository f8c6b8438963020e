import { type ComponentType, createContext } from 'preact';
import { useContext, useLayoutEffect } from 'preact/hooks';
import type { EngineError } from '../../../wasm/protocol/index.js';
import type { Scene } from '../scene.js';
import type { Kept } from '../storage/records.js';

/** What the playground, which has an address and drafts, does for its views. An embed has none. */
export interface Host {
  /** The permalink, or undefined if the scene is too large for one. It holds no secret. */
  linkTo(scene: Scene): string | undefined;
  /** What a link holds, or why it cannot be opened. */
  sceneAt(link: string): { scene?: Scene; problem?: string };
  ShareButton: ComponentType<{ scene: Scene; label?: string }>;
  /** Shows text from a file. What the user had typed stays in the drafts and the history. */
  open(patch: Partial<Scene>): void;
  /** Changes what the address holds, as no edit: it makes no entry of the history and no draft. */
  amend(patch: Partial<Scene>): void;
  /** The drafts that earlier versions made of students' answers, the newest first. */
  draftedAnswers(): Kept<Scene>[];
  /** Takes the answers out of one of those for good. Its other texts stay. */
  forgetAnswers(draft: string): void;
}

export interface Staging {
  host?: Host;
  /** It changes when another document is opened, and an editor then forgets what it could undo. */
  opened?: object;
  /** The sources and the selectors are fixed. */
  readOnly: boolean;
  /** In a slide or another page, where only the essentials are wanted. */
  embedded: boolean;
  /** How many steps the presenter has revealed; undefined for all. */
  reveal?: number;
  onSteps?(total: number): void;
  /** The text whose definitions and numerals can be folded: see `useAbbreviating`. */
  abbreviating?: string | null;
  /** Whether every step on the screen is a built-in rule's, whatever rules the text has. */
  isBuiltIn?: boolean;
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
