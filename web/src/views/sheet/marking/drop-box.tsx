/** The three things that marking takes, and the ways to bring them. */
import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { Action } from '../../../ui/action.js';
import { counted } from '../../../ui/words.js';
import { TextField } from '../parts.js';
import { baseName, type Pile } from '../pile.js';
import type { Sheet } from '../work.js';
import { someOf } from './parts.js';

function Chooser(props: { name: string; isFolder?: boolean; onChoose(files: File[]): void }) {
  const chosen = ({ currentTarget: input }: { currentTarget: HTMLInputElement }) => {
    props.onChoose([...(input.files ?? [])]);
    // So that the same file can be chosen again.
    input.value = '';
  };
  const kind = props.isFolder ? { webkitdirectory: true } : { multiple: true };
  return (
    <label class="button sheet-file">
      {props.name}
      <input type="file" class="sr-only" {...kind} onChange={chosen} />
    </label>
  );
}

function Need({ wanted, children }: { wanted: string; children: ComponentChildren }) {
  return (
    <li>
      <span class={children ? 'marking-tick' : 'muted'} aria-hidden="true">
        {children ? '✓' : '○'}
      </span>
      <span class={children ? undefined : 'muted'}>{children || wanted}</span>
    </li>
  );
}

export function DropBox(props: {
  sheet?: Sheet;
  sheetFile?: string;
  pile: Pile;
  onSources(files: File[]): void;
  onPaste(text: string): void;
  onClear(): void;
  onNoGradebook(): void;
}) {
  const { sheet, sheetFile, pile, onSources } = props;
  const { papers, strays, sources, gradebook } = pile;
  const [pasted, setPasted] = useState('');
  const add = () => {
    props.onPaste(pasted);
    setPasted('');
  };
  return (
    <div class="sheet-drop">
      <p>
        Drop these here, together or in any order.{' '}
        <span class="muted">Nothing leaves this browser.</span>
      </p>
      <ul class="marking-needs">
        <Need wanted="Your sheet, as a text file.">
          {sheet &&
            `The sheet is ${sheet.title ? `“${sheet.title}”` : 'an Elsa file'}${sheetFile ? `, from ${sheetFile}` : ''}.`}
        </Need>
        <Need wanted="The answers: the zip from Moodle or Canvas, a folder, or files.">
          {papers.length > 0 &&
            `The answers are in ${counted(papers.length, 'file')}${
              sources.length > 0 && sources.length < papers.length
                ? `, from ${someOf(sources, 2)}`
                : ''
            }.`}
        </Need>
        <Need wanted="If you want it filled in: Moodle’s grading worksheet, or Canvas’s gradebook export.">
          {gradebook && (
            <>
              The gradebook is {baseName(gradebook.file)}.{' '}
              <button type="button" class="link small" onClick={props.onNoGradebook}>
                Take it out
              </button>
            </>
          )}
        </Need>
      </ul>
      <div class="toolbar">
        <Chooser name="Choose files" onChoose={onSources} />
        <Chooser name="Choose a folder" isFolder onChoose={onSources} />
        <span class="spacer" />
        {(papers.length + strays.length > 0 || gradebook) && (
          <Action name="Clear the answers" act={props.onClear} />
        )}
      </div>
      <div class="marking-paste">
        <TextField
          label="Or paste links, or the text of an answer"
          rows={pasted ? 3 : 1}
          value={pasted}
          onChange={setPasted}
        />
        <Action name="Add" can={pasted.trim() !== ''} act={add} />
      </div>
    </div>
  );
}
