// Times contenders that each have a process of their own, so that none pays for another's garbage or shares its call
// sites. A shared machine's speed changes from second to second. So the processes stay alive and take short turns,
// and only neighbouring turns are compared.
import { fork } from "node:child_process";
import { median } from "./measure.js";

/** In a contender's process: runs `round` for as long as it is asked to. `facts` go to whoever started it. */
export function contend(round, facts = {}) {
  process.on("message", (milliseconds) => {
    const start = performance.now();
    let rounds = 0;
    do {
      round();
      rounds++;
    } while (performance.now() - start < milliseconds);
    // The mean, and not the best, so that garbage collection counts.
    process.send((performance.now() - start) / rounds);
  });
  process.send(facts);
}

/**
 * Starts `file` once with each list of arguments in `contenders`. V8 decides some things anew in each process, so the
 * whole is repeated for `heats`. `warmUp` and `turn` are in milliseconds.
 */
export async function takeTurns(file, contenders, { heats = 3, warmUp, turn, turns }) {
  const laps = [];
  const facts = contenders.map(() => []);
  for (let heat = 0; heat < heats; heat++) {
    const children = [];
    try {
      for (const [index, args] of contenders.entries()) {
        children.push(fork(file, args));
        facts[index].push(await answerOf(children[index]));
      }
      await lap(children, warmUp);
      for (let count = 0; count < turns; count++) laps.push(await lap(children, turn));
    } finally {
      for (const child of children) child.kill();
    }
  }
  return {
    /** Milliseconds for a round. */
    time: (index) => median(laps.map((times) => times[index])),
    ratio: (index, other) => median(laps.map((times) => times[index] / times[other])),
    fact: (index, key) => median(facts[index].map((each) => each[key])),
  };
}

async function lap(children, milliseconds) {
  const times = [];
  for (const child of children) {
    child.send(milliseconds);
    times.push(await answerOf(child));
  }
  return times;
}

function answerOf(child) {
  return new Promise((resolve, reject) => {
    const fail = (code) => reject(new Error(`${child.spawnargs.slice(1).join(" ")} ended with ${code}`));
    child.once("exit", fail).once("message", (answer) => {
      child.off("exit", fail);
      resolve(answer);
    });
  });
}
