/** A stretch of a text node that can be given an element later. */
interface Latent<Note> {
  from: number;
  to: number;
  note: Note;
}

/** Writes elements and text in reading order. Text that runs on stays one node. */
export class Pen<Note> {
  private text = '';
  private latent: Latent<Note>[] = [];
  private readonly runs = new Map<Text, Latent<Note>[]>();

  constructor(private at: HTMLElement) {}

  write(text: string) {
    this.text += text;
  }

  /** Writes text that `wrap` can find again. */
  writeLatent(text: string, note: Note) {
    this.latent.push({ from: this.text.length, to: this.text.length + text.length, note });
    this.write(text);
  }

  open(className = '', tag = 'span'): HTMLElement {
    this.flush();
    this.at = this.at.appendChild(document.createElement(tag));
    if (className) this.at.className = className;
    return this.at;
  }

  close = () => {
    this.flush();
    this.at = this.at.parentElement as HTMLElement;
  };

  leaf(className: string, text: string, tag?: string): HTMLElement {
    const element = this.open(className, tag);
    this.write(text);
    this.close();
    return element;
  }

  /** Gives elements to the latent stretches that are wanted, and to the others of their text nodes. */
  wrap(
    isWanted: (note: Note, parent: Element | null) => boolean,
    dress: (element: HTMLElement, note: Note) => void,
  ) {
    for (const [run, stretches] of this.runs) {
      if (!stretches.some(({ note }) => isWanted(note, run.parentElement))) continue;
      this.runs.delete(run);
      const parts = document.createDocumentFragment();
      let done = 0;
      for (const { from, to, note } of stretches) {
        if (from > done) parts.append(run.data.slice(done, from));
        const element = parts.appendChild(document.createElement('span'));
        element.textContent = run.data.slice(from, to);
        dress(element, note);
        done = to;
      }
      if (done < run.length) parts.append(run.data.slice(done));
      run.replaceWith(parts);
    }
  }

  private flush() {
    if (!this.text) return;
    const run = this.at.appendChild(document.createTextNode(this.text));
    this.text = '';
    if (this.latent.length === 0) return;
    this.runs.set(run, this.latent);
    this.latent = [];
  }
}
