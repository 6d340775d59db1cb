import { checking } from "./checking.ts";
import { deferring } from "./deferring.ts";
import { files } from "./files.ts";
import { habits } from "./habits.ts";
import { javascript } from "./javascript.ts";
import { layouts } from "./layouts.ts";
import { migration } from "./migration.ts";
import { mistakes } from "./mistakes.ts";
import { modules } from "./modules.ts";
import { patterns } from "./patterns.ts";
import { syntax } from "./syntax.ts";
import { types } from "./types.ts";

/** Every diagnostic, under the headings that the docs give them. */
export const sections = {
  Syntax: syntax,
  "Habits from other languages": habits,
  "JavaScript's rules": javascript,
  "def, deference and defer": deferring,
  "Patterns and comprehensions": patterns,
  "Likely mistakes": mistakes,
  Layouts: layouts,
  Types: types,
  "Type checking": checking,
  Files: files,
  Migration: migration,
  "Modules and builds": modules,
};

export const catalogue = {
  ...syntax,
  ...habits,
  ...javascript,
  ...deferring,
  ...patterns,
  ...mistakes,
  ...layouts,
  ...types,
  ...checking,
  ...files,
  ...migration,
  ...modules,
};

export type Code = keyof typeof catalogue;

type Placeholders<Text> = Text extends `${string}{${infer Rest}`
  ? | (Rest extends `${infer Name}}${string}` ? (Name extends "" | `${string} ${string}` ? never : Name) : never)
    | Placeholders<Rest>
  : never;

type Texts<E> = E[keyof E & ("message" | "hint" | "note")];

/** The placeholders of an entry, so that the type checker refuses a report that leaves one unfilled. */
export type Values<C extends Code> = Record<Placeholders<Texts<(typeof catalogue)[C]>>, string | number>;
