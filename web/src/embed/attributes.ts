/** A scene as the text and the settings of a `<lambda-m>` or a code block, and back. */
import type { Scene } from '../scene.js';
import { type Fields, fieldsOf, sceneOf } from '../session/fields.js';
import { withoutSecrets } from '../staging/secrets.js';

export const textField = (view?: string) =>
  view === 'check' ? 'chain' : view === 'sheet' ? 'sheet' : 'source';

/** Unlike a link, an element shows its whole trace unless its steps are given. */
const runsByDefault = (fields: Fields) => textField(fields.view) === 'source' && !fields.choices;

/** Throws a FormatError for a malformed setting. */
export const sceneOfFigure = (fields: Fields): Scene =>
  sceneOf(runsByDefault(fields) ? { run: '1', ...fields } : fields);

export function elementParts(scene: Scene): { attributes: Fields; text: string } {
  const fields = fieldsOf(withoutSecrets(scene));
  const { [textField(scene.view)]: text = '', run: _, tour: __, ...attributes } = fields;
  if (scene.view === 'reduce' && scene.run !== runsByDefault(attributes))
    attributes.run = String(scene.run);
  return { attributes, text };
}
