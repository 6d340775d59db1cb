/** A stretch of a file. Lines and columns count from 1, columns in UTF-16 code units; the end is exclusive. */
export interface Position {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** A second place in the same file that explains a diagnostic, such as where a bracket opened. */
export interface Note extends Position {
  message: string;
}

/** Puts `text` in place of a stretch of the file, which is empty for an insertion. */
export interface Edit extends Position {
  text: string;
}

/** A change to the same file that does what the hint says. An editor offers it as a quick fix. */
export interface Fix {
  title: string;
  /** They do not overlap, and all are places in the file as it is now. */
  edits: Edit[];
}

export interface Diagnostic extends Position {
  code: string;
  severity: "error" | "warning";
  message: string;
  hint?: string;
  file: string;
  note?: Note;
  fix?: Fix;
}
