import { mkdirSync, symlinkSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { Editor } from "./client.js";

test("the server formats with the project's Prettier and its configuration", async () => {
  const project = scratch({
    ".prettierrc": `{ "semi": false, "plugins": ["deference/prettier"] }`,
    ".editorconfig": "[*]\nindent_size = 4\n",
    ".prettierignore": "ignored.def",
    "a.def": "",
    "ignored.def": "",
  });
  const editor = await Editor.start(project.path());
  const options = { tabSize: 8, insertSpaces: false };
  const edits = (text, name = "a.def") => editor.ask("formatting", name, text, { options });
  const after = (changes) => editor.applied({ changes: { [editor.uriOf("a.def")]: changes } })["a.def"];
  const source = "// 😀\ndef f(a){return match(a){_=>'b'};}\nlet  c\nf()\n";

  expect(await edits(source)).toBeNull();
  expect(editor.messages.at(-1)).toContain("Install Prettier 3 in the project");

  mkdirSync(project.path("node_modules"), { recursive: true });
  symlinkSync(resolve("node_modules/prettier"), project.path("node_modules/prettier"));
  const wanted = '// 😀\ndef f(a) {\n    return match (a) { _ => "b" }\n}\nlet c\nf()\n';
  const changes = await edits(source);
  expect(after(changes)).toBe(wanted);
  expect(changes).toMatchObject([{ range: { start: { line: 1 }, end: { line: 3 } } }]);
  expect(await edits(wanted)).toEqual([]);

  const range = { start: { line: 2, character: 0 }, end: { line: 2, character: 6 } };
  expect(after(await editor.ask("rangeFormatting", "a.def", source, { options, range }))).toBe(
    source.replace("let  c", "let c"),
  );

  const told = editor.messages.length;
  expect(await edits("def f( {")).toBeNull();
  expect(await edits(source, "ignored.def")).toEqual([]);
  expect(editor.messages).toHaveLength(told);
  expect(await editor.stop()).toBe(0);
});
