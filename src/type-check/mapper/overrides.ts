// A `deference` field is a getter to TypeScript, which refuses one that overrides a plain field. Excusing that hides
// all else that is said of the field's name, so its type is held to the inherited one by a method of its own.
import { keyName } from "../../compiler/1-parse/literals.ts";
import { overridingFields } from "../artefacts.ts";
import { isGenerated, outputSpans, sourceAt, type Piece } from "../pieces.ts";
import type { TypedModule } from "../typed-module.ts";

/** The method is never called, and the base class may have no such member. */
export const OVERRIDE_CHECK = /#overrides\$\d+|(?<=inherited = )super\[/g;

/** The setter that lets a base class assign the field. Its computed key is an error under `isolatedDeclarations`. */
const HIDDEN_SETTER = /set \[".*" as \$+Unchecked\d*\](?=\()/g;

/** `class … { get a() { … } }` → `class … { get a() { … }; #overrides$9() { let inherited = super["a"]; inherited = this["a"]; } }` */
export function withOverrideChecks(module: TypedModule): TypedModule {
  return overridingFields(module).reduce((result, { key, owner }) => {
    const name = JSON.stringify(keyName(key));
    const [closer] = outputSpans(result.pieces, { start: owner.end - 1, end: owner.end });
    if (name === undefined || !closer) return result;
    const method = `;#overrides$${key.start}() { let inherited = super[${name}]; inherited = this[${name}]; }`;
    return inserted(result, closer.start, method, key.start);
  }, withoutHiddenSetters(module));
}

/** This output is never run, so each can become a private method. No offset changes. */
function withoutHiddenSetters(module: TypedModule): TypedModule {
  const code = module.code.replace(HIDDEN_SETTER, (head, at: number) =>
    isGenerated(module.pieces, at) ? `#overrides$0${at}`.padEnd(head.length) : head,
  );
  return { ...module, code };
}

/** Adds generated code, which stands for the token at `source`. */
function inserted(module: TypedModule, at: number, text: string, source: number): TypedModule {
  const { code, pieces } = module;
  const before = pieces.filter(({ start }) => start < at).map((piece) => ({ ...piece, end: Math.min(piece.end, at) }));
  const after = pieces
    .filter(({ end }) => end > at)
    .map((piece): Piece => {
      const start = Math.max(piece.start, at);
      return { ...piece, start: start + text.length, end: piece.end + text.length, source: sourceAt(piece, start) };
    });
  return {
    ...module,
    code: code.slice(0, at) + text + code.slice(at),
    pieces: [...before, { start: at, end: at + text.length, source, copied: false }, ...after],
  };
}
