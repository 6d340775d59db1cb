import { format, inspect } from "node-inspect-extracted";
import type { Level, Report } from "./messages.ts";

/** An endless loop that prints must not bury the page in messages, or Stop would not answer. */
const MOST_MESSAGES = 1000;
const LONGEST_MESSAGE = 10_000;

/** Console methods that format as Node's do, and the way to print an error that no limit holds back. */
export function printingConsole(report: (message: Report) => void): {
  methods: Partial<Console>;
  uncaught: (error: unknown) => void;
} {
  const counts = new Map<string, number>();
  const timers = new Map<string, number>();
  let printed = 0;
  let indent = "";

  const send = (level: Level, text: string): void =>
    report({ kind: "print", level, text: text.length > LONGEST_MESSAGE ? `${text.slice(0, LONGEST_MESSAGE)}…` : text });
  const printer =
    (level: Level) =>
    (...values: unknown[]): void => {
      if (++printed <= MOST_MESSAGES) send(level, format(...values).replace(/^/gm, indent));
      else if (printed === MOST_MESSAGES + 1) send("note", `Only the first ${MOST_MESSAGES} messages are shown.`);
    };
  const log = printer("log");
  const error = printer("error");
  const group = (...label: unknown[]): void => {
    if (label.length > 0) log(...label);
    indent += "  ";
  };
  const timeLog = (label = "default"): void => {
    if (timers.has(label)) log(`${label}: ${(performance.now() - timers.get(label)!).toFixed(1)}ms`);
  };

  return {
    uncaught: (thrown) => send("error", `Uncaught ${inspect(thrown)}`),
    methods: {
      log,
      info: log,
      debug: log,
      table: log,
      warn: printer("warning"),
      error,
      dir: (value, options) => log(inspect(value, options)),
      trace: (...values) => log(Object.assign(new Error(format(...values)), { name: "Trace" }).stack),
      assert: (holds?: unknown, ...values: unknown[]) => void (holds || error("Assertion failed", ...values)),
      group,
      groupCollapsed: group,
      groupEnd: () => void (indent = indent.slice(2)),
      count: (label = "default") => log(`${label}: ${counts.set(label, (counts.get(label) ?? 0) + 1).get(label)}`),
      countReset: (label = "default") => void counts.delete(label),
      time: (label = "default") => void timers.set(label, performance.now()),
      timeLog,
      timeEnd: (label = "default") => (timeLog(label), void timers.delete(label)),
    },
  };
}
