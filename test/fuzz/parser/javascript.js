// Plain JavaScript in which every name is a word of the dialect or of TypeScript, and any gap may be a line break.
import { rolled } from "../dice.js";
import { FREE_WORDS, shorterSources } from "./tokens.js";

const options = (text) => text.split(/\s*[¦\n]\s*/).filter(Boolean);

/** A capital letter stands for one of its own options, and `N` for a name. The first option of each is a way out. */
const GRAMMAR = {
  // Statements
  S: options(`
    E Z ¦ E Z ¦ N Z ¦ N Z ¦ N ↵ S ¦ N ↵ N ↵ S ¦ N ( E ) ↵ { S } ¦ N ↵ N ( N ) ↵ { } ¦ { S S } ¦ { } ¦ ;
    var B = E Z ¦ let B = E , N Z ¦ const B = E Z ¦ let N Z ¦ { using N = E Z } ¦ { await using N = E Z } ¦ N : S
    if ( E ) S ¦ if ( E ) S else S ¦ while ( E ) S ¦ do S while ( E ) ¦ for ( E ; E ; E ) S ¦ for ( N of E ) S
    for ( const B of E ) S ¦ for ( N in E ) S ¦ for ( var N in E ) S ¦ for await ( N of E ) S ¦ for ( using N of E ) S
    N : for ( ; ; ) { break ↵ N } ¦ switch ( E ) { case E : S default : S } ¦ try { S } catch ( B ) { S }
    function N ( P ) { S return E Z } ¦ async function * N ( P ) { yield E Z S } ¦ class N { M M M }
    class N extends C { M } ¦ throw E Z
  `),
  // What only a module's top level can hold
  T: options(`
    S ¦ import N from "m" Z ¦ import N , { I , I } from "m" Z ¦ import { I } from "m" Z ¦ import * as N from "m" Z
    import N , * as N from "m" with { N : "json" } Z ¦ export { I , I } from "m" Z ¦ export * as N from "m" Z
    export default E Z ¦ export default N ↵ S ¦ export const N = E Z ¦ export default class { M } ¦ export function N ( ) { }
  `),
  I: options(`N ¦ N as N ¦ default as N ¦ "a" as N`),
  // Expressions
  E: options(`
    N ¦ N ¦ C ¦ C ¦ E O E ¦ N O N O C ¦ N = E ¦ E ? E : E ¦ N ? ( N ) : N => E ¦ N => E ¦ ( P ) => E ¦ async N => E
    async ( P ) => { S } ¦ U C ¦ N ++ ¦ [ N , N ] = E ¦ ( { N , N : N = E } = E ) ¦ N < N > C ¦ N < N , N > C
  `),
  C: options(`
    N ¦ N ¦ N ( E ) ¦ C ( E , ... E ) ¦ C . N ¦ C ?. N ¦ C [ E ] ¦ N \`a\` ¦ \`\${ E }\` ¦ new N ¦ new N ( E ) ¦ ( E ) ¦ ( E , E )
    [ E , E ] ¦ [ ] ¦ ( { K , K } ) ¦ 1 ¦ "a" ¦ /a/ ¦ this ¦ function N ( P ) { } ¦ class extends C { } ¦ import ( E )
  `),
  O: options(`+ ¦ - ¦ * ¦ / ¦ < ¦ > ¦ >> ¦ | ¦ & ¦ && ¦ != ¦ in ¦ instanceof`),
  U: options(`! ¦ - ¦ ++ ¦ typeof ¦ await ¦ void`),
  // Bindings and parameters
  B: options(`N ¦ N ¦ N ¦ [ N , ... N ] ¦ { N , N : B = E }`),
  P: options(`N ¦ B , B ¦ N = E , ... N`),
  // Properties and class members
  K: options(`N ¦ N : E ¦ N ( P ) { } ¦ get N ( ) { } ¦ async N ( ) { } ¦ * N ( ) { } ¦ [ E ] : E ¦ ... E`),
  M: options(`
    N Z ¦ N ↵ M ¦ N ↵ M ¦ N = E Z ¦ static M ¦ N ( P ) { } ¦ get N ( ) { } ¦ set N ( N ) { } ¦ async N ( ) { }
    * N ( ) { } ¦ [ E ] ( ) { } ¦ [ E ] Z ¦ "a" Z ¦ #a Z ¦ static { S } ¦ private ↵ M ¦ public Z
  `),
  Z: options(`; ¦ ↵ ¦ ↵`),
};

const OPENINGS = ["\ufeff", "#!/bin/a\n  ", "\ufeff  ", '  "use strict"\n  ', '\t"a"; "b";', "  // a\r"];

function expand(dice, symbol, depth) {
  if (symbol === "N") return [dice.pick(FREE_WORDS)];
  if (!Object.hasOwn(GRAMMAR, symbol)) return [symbol === "↵" ? "\n" : symbol];
  const option = symbol !== "Z" && dice.chance(depth * 0.17) ? GRAMMAR[symbol][0] : dice.pick(GRAMMAR[symbol]);
  return option.split(" ").flatMap((part) => expand(dice, part, depth + 1));
}

function randomModule(dice) {
  const breaks = dice.pick([0, 0.1, 0.4]);
  const gap = () =>
    dice.chance(breaks) ? dice.pick(["\n", "\n  ", "\r\n\t", "\u2028", " /*\n*/ ", " // a\n", " /**/ "]) : " ";
  const tokens = dice.times(1, 2, () => expand(dice, dice.chance(0.3) ? "T" : "S", 0)).flat();
  return (dice.chance(0.2) ? dice.pick(OPENINGS) : "") + tokens.map((token) => token + gap()).join("");
}

export const modules = rolled(randomModule, shorterSources);
