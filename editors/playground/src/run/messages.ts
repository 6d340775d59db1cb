/** Also the class of the console's line. */
export type Level = "log" | "warning" | "error" | "note";

/** What the worker tells the page. The page sends it one message: the address of the program. */
export type Report = { kind: "print"; level: Level; text: string } | { kind: "finished" } | { kind: "failed" };
