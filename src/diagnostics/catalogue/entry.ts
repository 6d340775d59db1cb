/** One kind of diagnostic. Its key in the catalogue is its code, which never changes once released. */
export interface Entry {
  /** "error" unless given. */
  severity?: "error" | "warning";
  /** In the three texts, `{name}` stands for a value that the reporter is given. */
  message: string;
  /** Left out of a diagnostic when it fills to nothing. */
  hint?: string;
  /** The label of a second place in the file. */
  note?: string;
  /** A program that gets this diagnostic. The docs show it and a test compiles it. */
  example?: string;
}

export type Section = Record<string, Entry>;
