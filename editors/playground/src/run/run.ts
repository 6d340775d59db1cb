import workerCode from "bundle:worker";
import type { Place } from "../page/elements.ts";
import type { Level, Report } from "./messages.ts";
import { moduleAddress, prepare, type Program } from "./program.ts";

export type Part = string | Place;

export interface RunListener {
  print(level: Level, parts: Part[]): void;
  finished(): void;
  failed(): void;
}

/** A line of a stack trace that is not in the user's program. */
const FOREIGN_FRAME = /\n.*playground:(?:runtime|jsx|worker):\d+:\d+\)?/g;
const PROGRAM_PLACE = /playground:program:(\d+:\d+)/;

/** Runs `source` in a new worker, until `signal` stops it. */
export async function run(source: string, listener: RunListener, signal: AbortSignal): Promise<void> {
  const fail = (message: string): void => {
    if (signal.aborted) return;
    listener.print("error", [message]);
    listener.failed();
  };
  const program = await prepare(source).catch((error: Error) => fail(error.message));
  if (!program || signal.aborted) return;

  // A worker from a data: address has no origin, so the program cannot reach the storage of the site that hosts us.
  const worker = new Worker(moduleAddress(workerCode, "worker"), { type: "module" });
  signal.addEventListener("abort", () => worker.terminate());
  worker.addEventListener("error", (event) => fail(event.message ?? "The browser would not start a worker."));
  worker.addEventListener(
    "message",
    ({ data }: MessageEvent<Report | null>) => {
      if (data?.kind === "print") listener.print(data.level, withPlaces(data.text, program));
      else if (data?.kind === "finished") listener.finished();
      else if (data?.kind === "failed") listener.failed();
    },
    { signal },
  );
  worker.postMessage(program.address);
}

/** Turns stack traces in `text` into places in the source. */
function withPlaces(text: string, program: Program): Part[] {
  return text
    .replace(FOREIGN_FRAME, "")
    .split(PROGRAM_PLACE)
    .map((part, index) => {
      if (index % 2 === 0) return part;
      const [line, column] = part.split(":").map(Number);
      return program.origin({ line, column }) ?? "generated code";
    });
}
