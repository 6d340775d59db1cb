import { END, flatten, SAME_LINE } from "./tokens.js";

export const PLAIN_STYLE = { semicolons: true, gaps: [" "] };

const ODD_GAPS = ["", "", "", "\n", "\n  ", "\r\n", "\t", " /* § */ ", " /* } */", " // ) `\n", " /*\n*/ ", "\u2028"];
const BREAKS_LINE = /[\n\u2028]/;
const CONTINUES_LINE = /^[-+*([`;]/;

/** The gaps are used in turn, over and over. */
export function randomStyle(dice) {
  const oddness = dice.pick([0, 0.1, 0.6]);
  return {
    semicolons: dice.chance(0.5),
    gaps: dice.times(23, 41, () => (dice.chance(oddness) ? dice.pick(ODD_GAPS) : " ")),
  };
}

const wouldJoin = (before, after) => /^([\w$/][\w$#]|\d\.|[-+*&|?=<>!.]{2})$/.test(before.at(-1) + after[0]);

export function layOut(nested, { semicolons, gaps }) {
  const tokens = flatten(nested);
  let text = "";
  let last = "\n";
  let sameLine = false;
  tokens.forEach((token, index) => {
    if (token === SAME_LINE) sameLine = true;
    else if (token === END) {
      const next = tokens[index + 1] ?? "}";
      last = semicolons || CONTINUES_LINE.test(next) ? ";" : next === "}" ? " " : "\n";
      text += last;
    } else {
      const gap = gaps[index % gaps.length];
      text += ((sameLine && BREAKS_LINE.test(gap)) || (gap === "" && wouldJoin(last, token)) ? " " : gap) + token;
      last = token;
      sameLine = false;
    }
  });
  return text;
}
