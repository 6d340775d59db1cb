import { readFileSync, realpathSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Layout } from "../../../runtime/layouts/layout.ts";
import { TRACER } from "../../compiler/3-lower/layouts/decoding/tracing.ts";
import { failToRead, readSource } from "../../modules/files/read-source.ts";
import { STDOUT, writeAll } from "../../modules/terminal/standard-streams.ts";
import { install } from "../../node-loader/install.ts";
import { parse, UsageError, type Outcome } from "../command.ts";
import { complain } from "../complain.ts";
import { explainFailures } from "../failures.ts";
import { Tracer } from "../inspect/tracer.ts";
import { Tree } from "../inspect/tree.ts";
import { readStandardInput } from "../standard-input.ts";

/** Lines are written in pieces of about this many characters. */
const PIECE = 0x1_0000;

type AnyLayout = Layout<unknown, unknown[]>;

export async function main(args: string[]): Promise<Outcome> {
  const { values, positionals } = parse(args, { all: { type: "boolean" } });
  if (positionals.length < 3) throw new UsageError("inspect needs a module, the name of a layout, and a file.");
  const [module, name, file, ...given] = positionals;
  const { all = false } = values;
  readSource(module);
  // A copy, since a small Buffer shares its memory, and the tree tells the file's bytes from others by their memory.
  const bytes = new Uint8Array(file === "-" ? await readStandardInput() : readBytes(file));

  // The module is the user's program, so its own errors are reported as `run` reports them.
  return async () => {
    const program = pathToFileURL(realpathSync(module)).href;
    install(program, { traceLayouts: true });
    const exported = (await import(program)) as Record<string, unknown>;
    const code = await explainFailures("inspect", () => {
      const layout = layoutNamed(name, exported, module);
      const tracer = new Tracer(name, bytes, all);
      Reflect.set(globalThis, TRACER, tracer);
      tracer.follow(() => layout.decode(bytes, ...given.map(argumentOf)));
      print(new Tree(tracer, all).lines());
      return report(tracer.failures);
    });
    // A timer or a server that the module started must not keep the process alive.
    process.exit(code as number);
  };
}

function readBytes(file: string): Uint8Array {
  try {
    return readFileSync(file);
  } catch (error) {
    return failToRead(error, file);
  }
}

function layoutNamed(name: string, exported: Record<string, unknown>, module: string): AnyLayout {
  const decodes = (key: string): boolean => typeof (exported[key] as AnyLayout | undefined)?.decode === "function";
  if (decodes(name)) return exported[name] as AnyLayout;
  const choices = Object.keys(exported).filter(decodes);
  const others = choices.length > 0 ? `only ${choices.join(", ")}` : "nor any other";
  throw new UsageError(`${module} exports no layout named ${name}, ${others}.`, { word: name, choices });
}

function argumentOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function print(lines: Iterable<string>): void {
  let piece = "";
  for (const line of lines) {
    piece += `${line}\n`;
    if (piece.length < PIECE) continue;
    writeAll(STDOUT, piece);
    piece = "";
  }
  writeAll(STDOUT, piece);
}

/** Bad data gets a line. Any other error comes from the user's own expression, and keeps its stack. */
function report(failures: unknown[]): number {
  for (const failure of failures) {
    if (failure instanceof Error && failure.name === "EncumberError") complain(failure.message);
    else throw failure;
  }
  return failures.length > 0 ? 1 : 0;
}
