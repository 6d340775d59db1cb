import fc from "fast-check";

const PIECES = [
  ..."__proto__ constructor toString prototype length then */ /* // </script> <!-- ` ${ ${a} } $& $1 $$ ' \" \\ \\u \\n".split(
    " ",
  ),
  ..."§ §body §0 §§ {name} {hint} {} subject$ $force default 0 01 -1 1e21 é 😀 a".split(" "),
  ..."\n \r \r\n \t \0 \u2028 \u2029 \u202e \ufeff \ud800 \x1b[31m \x1b]0;a\x07 \x9b2J \x7f".split(" "),
  " ",
  "//# sourceMappingURL=a",
];

/** Text that some layer might take for its own syntax. */
export const texts = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 3 })
  .map((parts) => parts.join(""));

const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** A string literal: with only the escapes that it needs, or with nothing but escapes. */
export const quote = (text, escaped) => `"${text.replace(escaped ? /[^]/g : /["\\\n\r]/g, escape)}"`;
