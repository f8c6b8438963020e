import type { ComponentType } from 'preact';
import type { Scene, ViewName } from '../scene.js';
import type { Host } from './context.js';

export interface ViewProps {
  scene: Scene;
  update(patch: Partial<Scene>): void;
}

export interface Example {
  title: string;
  /** Where the paper has it, or what to look for. */
  note?: string;
  /** What differs from the fresh scene, the view apart. */
  scene: Partial<Scene>;
}

/** Whether the view's editors hold the two sides of an equation between schemas. */
export const isAssuming = (view: View, scene: Scene) =>
  scene.assume && view.selectors.includes('assumption');

/** Each folder's view.tsx exports one of these as `view`. */
export interface View {
  name: ViewName;
  title: string;
  /** What one brings to the view, which is the tab that it is under. */
  group: 'One term' | 'Two terms' | 'A chain';
  order: number;
  /** One sentence. Mathematics stands between dollar signs. */
  about: string;
  editors: ('source' | 'right')[];
  /**
   * A `theory` brings its system with it. A `relation` is a theory, or convertibility. An
   * `assumption` takes the place of the theory.
   */
  selectors: ('system' | 'strategy' | 'theory' | 'relation' | 'assumption')[];
  /** The first fills the view where it would otherwise open empty. */
  examples: Example[];
  /** Whether the view shows the type of its term itself, so that the editor need not. */
  showsType?: boolean;
  hasFoldSwitch?: boolean;
  /**
   * The settings that suit terms brought from another view, or undefined if it cannot take them.
   * `isExplicit`: one of them has an explicit operator.
   */
  receive?(scene: Scene, isExplicit: boolean): Partial<Scene> | undefined;
  /**
   * What to show for a file that is this view's, whichever editor it was dropped on. It answers at
   * once only for a text that cannot be one.
   */
  opens?(text: string, scene: Scene, host?: Host): Promise<Partial<Scene> | undefined> | undefined;
  component: ComponentType<ViewProps>;
}
