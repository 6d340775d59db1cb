const words = (text) => text.trim().split(/\s+/);

/** The words that the dialect and TypeScript give a meaning to, and that JavaScript leaves free as names. */
export const FREE_WORDS = words(`
  def defer deference encumber extenuate match is not to until by where within big little self raw _
  abstract as asserts declare global infer keyof module namespace out override readonly satisfies type unique
  accessor async from get of set using constructor
`);

export const VOCABULARY = [
  ...FREE_WORDS,
  ...words(`
    await break case catch class const continue default delete do else enum export extends finally for function if
    implements import in instanceof interface let new null private return static super switch this throw try typeof
    var void while with yield arguments eval nil undefined Infinity u8 b3 bytes utf8 x Y #p \\u0061
    ( ) [ ] { } ( ) [ ] { } , , ; : . ... ?. ? ?? => = += ||= < > >> <= ! ~ + - ++ * ** / | || & && @ # \\ \` \${ ' "
    0 1 -1 1.5 1n 08 "a" \`a\` /a/ /* */ // /**/ <T> <a> </a> <> </> /> <A/> :T new.target import.meta
  `),
  "\n",
  "\n",
  "\u2028",
  "// a\n",
];

/** Near enough to a lexer's tokens. Each keeps the space before it, so that joining them gives the text back. */
export const tokenise = (source) =>
  source.match(/\s*(?:\/\/.*\n?|"(?:\\.|[^"\n])*"|[\w$#]+|\.\.\.|[=!]==?|=>|([-+*&|?])\1|\S)/g) ?? [];

/** Shorter lists: without a half, then without a quarter, and so on down to one item. */
function* withoutStretches(items) {
  for (let length = items.length >> 1; length > 0; length = length > 6 ? length >> 1 : length - 1)
    for (let start = 0; start < items.length; start += length > 6 ? length : 1) yield items.toSpliced(start, length);
}

export function* shorterSources(source) {
  for (const tokens of withoutStretches(tokenise(source))) yield tokens.join("");
}
