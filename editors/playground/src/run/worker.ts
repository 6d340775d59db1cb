// Runs one program, much as Node would: it prints alike, waits for timers, and ends at an uncaught error.
import type { Report } from "./messages.ts";
import { printingConsole } from "./worker-console.ts";

const post = postMessage.bind(self);
const report = (message: Report): void => post(message);
const { methods, uncaught } = printingConsole(report);
Object.assign(console, methods);

function fail(error: unknown): void {
  uncaught(error);
  report({ kind: "failed" });
  close();
}

/** Calls `onIdle` each time that the last timer has gone. Returns the function that starts the watch. */
function watchTimers(onIdle: () => void): () => void {
  const { setTimeout, setInterval, clearTimeout } = self as Window;
  // 0 is no timer's id: it stands for the module's own code.
  const pending = new Set([0]);
  const release = (id: number): void => {
    // In a task of its own, since a promise that the timer resolved may set the next.
    if (pending.delete(id)) setTimeout(() => pending.size === 0 && onIdle());
  };
  const watched =
    (start: Window["setTimeout"]) =>
    (callback: (...values: unknown[]) => void, delay?: number, ...values: unknown[]): number => {
      const id = start(() => {
        if (start === setTimeout) release(id);
        callback(...values);
      }, delay);
      pending.add(id);
      return id;
    };
  const clear = (id: number): void => {
    clearTimeout(id);
    if (id) release(id);
  };
  Object.assign(self, {
    setTimeout: watched(setTimeout),
    setInterval: watched(setInterval),
    clearTimeout: clear,
    clearInterval: clear,
  });
  return () => release(0);
}

addEventListener("error", (event) => (event.preventDefault(), fail(event.error)));
addEventListener("unhandledrejection", (event) => (event.preventDefault(), fail(event.reason)));
addEventListener(
  "message",
  ({ data: address }: MessageEvent<string>) => {
    const evaluated = watchTimers(() => report({ kind: "finished" }));
    import(address).then(evaluated, fail);
  },
  { once: true },
);
