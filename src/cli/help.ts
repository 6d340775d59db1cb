const PAGES = {
  run: {
    usage: "run <file> [arguments]",
    summary: "Run a program.",
    details: `
Arguments, standard input, signals and the exit code are the program's own.
Stack traces show the lines and columns of .def files.`,
  },
  compile: {
    usage: "compile <file | ->",
    summary: "Print what one file compiles to.",
    details: `
  --emit js|ts|ir|ast   JavaScript (the default), TypeScript, the intermediate
                        representation or the syntax tree

With -, the source is read from standard input.`,
  },
  build: {
    usage: "build <files or folders> -o <folder>",
    summary: "Write modules or a bundle that run without this package.",
    details: `
  -o, --out <folder>    where to write
  -w, --watch           build again after each change
  --sourcemap <mode>    external (the default), inline or none
  --target <engines>    lower syntax for these, such as es2020 or chrome100,safari15
  --declaration         also write .d.ts files; needs the typescript package

  --bundle              one file for each entry, with all that it imports
  --minify              make the bundle small
  --platform <name>     node (the default), browser or neutral
  --format <name>       esm (the default), cjs or iife
  --external <name>     leave an import out of the bundle; may be repeated`,
  },
  check: {
    usage: "check [files or folders] [options]",
    summary: "Check types.",
    details: `
Needs the typescript package.

  --deny-warnings   Fail if there is any warning.`,
  },
  migrate: {
    usage: "migrate <files or folders>",
    summary: "Rename TypeScript and JavaScript modules to .def, and update their importers.",
    details: `
  --dry-run   say what would change, and change nothing

A file that cannot keep its meaning is left, with the reason. No file is
overwritten, and after an error nothing has changed.`,
  },
  repl: {
    usage: "repl",
    summary: "Evaluate code as you type it.",
    details: `
Bindings last from one entry to the next, and await and import work.
Type .help there for its commands.`,
  },
  trace: {
    usage: "trace [folders]",
    summary: "Give a stack trace on standard input its .def positions.",
    details: `
Each file's map is found through its sourceMappingURL comment, or beside it.
A file that is not where the trace says, as with a URL or another machine's
path, is looked for in the folders, or else in the working folder.`,
  },
  inspect: {
    usage: "inspect <module> <Layout> <file> [arguments]",
    summary: "Show each field that a layout reads from a file.",
    details: `
  --all   show every element of a long list, and all of a long text

Each line has a field's offset, its bytes and its value. On a failure, all that
was read before it is shown. The layout's arguments are JSON, or else strings.
With - for the file, the bytes are read from standard input.`,
  },
  lsp: {
    usage: "lsp --stdio",
    summary: "Serve an editor, by the Language Server Protocol.",
    details: `
Needs the typescript package.`,
  },
};

export function helpFor(command: keyof typeof PAGES | undefined): string {
  if (command) {
    const { usage, summary, details } = PAGES[command];
    return `Usage: deference ${usage}\n\n${summary}\n${details}\n`;
  }
  const commands = Object.values(PAGES).map(({ usage, summary }) => `  ${usage}\n      ${summary}`);
  return `Usage: deference <command> [options]

${commands.join("\n")}

  -h, --help      Show this, or after a command, its options.
  -v, --version   Show the version.

The exit code is 1 for an error in a file, and 2 for a wrong call.
`;
}
