/** Who sent a file, by the name that a course site gave it or its folder. */
export interface Sender {
  site: 'moodle' | 'canvas';
  /** What the site's gradebook knows the student by. */
  key: string;
  /** As the site spells it. */
  name: string;
  /** Only Canvas says so in a file's name. */
  late: boolean;
}

/** `file` is a path, with `/` after each folder or zip that holds it. */
export type ArrivedFile = { file: string } & (
  | {
      /** Its bytes. Of a .docx, those of the `word/document.xml` in it. */
      base64: string;
      /** That of the whole file, if these are only its first bytes, by which to name its format. */
      size?: number;
    }
  | { text: string }
  | { error: string }
);

/**
 * `system`: made by an operating system or an editor, and to be passed over. `stray`: any other file
 * without answers. What a student sent is never a sheet, a gradebook or hand marks.
 */
export type FileRole = 'answers' | 'sheet' | 'gradebook' | 'hand-marks' | 'system' | 'stray';

export interface TakenFile {
  file: string;
  role: FileRole;
  sender?: Sender;
  text?: string;
  /** Why it cannot be marked. A system file has one. So has a stray, which may have a `text` too. */
  error?: string;
  /** With `error`: it changes with the bytes. `mark` takes it, so that a hand mark notices that. */
  digest?: string;
  /** What it is, unless it is plain text: `HTML`, `RTF`, `Word`, `PDF` and so on. */
  format?: string;
  /** What the lecturer should know of how it was read. `mark` takes it along with the text. */
  note?: string;
}

export interface IntakeOperations {
  /** Turns files as they arrive into texts, and tells what each is. The caller opens any zip. */
  intake: {
    request: { files: ArrivedFile[] };
    response: { files: TakenFile[] };
  };
}
