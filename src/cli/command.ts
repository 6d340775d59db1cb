import { parseArgs } from "node:util";

/** An exit code, or a user's program to hand the process over to. */
export type Outcome = number | (() => Promise<void>);

export interface Command {
  main(args: string[]): Outcome | Promise<Outcome>;
}

/** A wrong call. `slip` is a word that is not one of `choices`, for a suggestion. */
export class UsageError extends Error {
  readonly slip: { word: string; choices: readonly string[] } | undefined;

  constructor(message: string, slip?: UsageError["slip"]) {
    super(message);
    this.slip = slip;
  }
}

type Options = Record<string, { type: "string" | "boolean"; short?: string; multiple?: boolean }>;
type Parsed<O extends Options> = ReturnType<typeof parseArgs<{ options: O; allowPositionals: true }>>;

/** Node's `parseArgs`, with messages that say what to write. */
export function parse<const O extends Options>(args: string[], options: O): Parsed<O> {
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName: word, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) {
      const choices = Object.keys(options).map((known) => `--${known}`);
      throw new UsageError(`Unknown option ${word}.`, { word, choices });
    }
    const hasValue = value !== undefined && (inlineValue || !/^-./.test(value));
    if (options[name].type === "string" && !(hasValue && value)) throw new UsageError(`${word} needs a value.`);
    if (options[name].type === "boolean" && hasValue) throw new UsageError(`${word} takes no value.`);
  }
  return parseArgs({ args, options, allowPositionals: true });
}

/** The value of an option that takes one of a few words. The first is its default. */
export function oneOf<const Word extends string>(option: string, value: string | undefined, choices: Word[]): Word {
  const word = value ?? choices[0];
  const chosen = choices.find((choice) => choice === word);
  if (chosen !== undefined) return chosen;
  const list = `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
  throw new UsageError(`${option} takes ${list}, not "${word}".`, { word, choices });
}
