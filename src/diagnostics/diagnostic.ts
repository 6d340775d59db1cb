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

export interface Diagnostic extends Position {
  code: string;
  severity: "error" | "warning";
  message: string;
  hint?: string;
  file: string;
  note?: Note;
}
