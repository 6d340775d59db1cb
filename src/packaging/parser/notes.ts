// Comments and types have no nodes in the compiler's tree, so the generated parser notes their tokens on the side.
// The notes are a list that points backwards. A wrong guess leaves notes behind, and they are dropped as soon as the
// parser reads that text again. A memoised result keeps the end of the list, and so can put its own notes back.

/** The rules whose matches are noted, and the kind of note for each. All of them are single tokens. */
export const NOTED: Record<string, string> = {
  comment: "comment",
  referredName: "reference",
  queriedName: "query",
  declaredName: "declaration",
  aliasName: "declaration",
  predicateName: "predicate",
  typeArrow: "operator",
  typeQuestion: "operator",
  templateTypeText: "templateText",
  jsxTagStart: "jsxTag",
  jsxContentStart: "jsxContent",
  jsxText: "jsxText",
  jsxClosingStart: "jsxClosingTag",
  jsxEnd: "jsxEnd",
};

export const NOTE_KEEPING = `
var lastNote, lastNoteStart, farthestJsx;

function addNote(kind, start, stop) {
  if (lastNoteStart >= start) dropNotes(start);
  lastNote = { kind, start, end: stop, previous: lastNote };
  lastNoteStart = start;
}

function keepIfFarthest(note) {
  if (farthestJsx === null || note.start + note.end > farthestJsx.start + farthestJsx.end) farthestJsx = note;
}

function dropNotes(from) {
  while (lastNote !== null && lastNote.start >= from) lastNote = lastNote.previous;
  lastNoteStart = lastNote === null ? -1 : lastNote.start;
}

function notesBetween(last, start, stop) {
  const notes = [];
  for (let note = last; note !== null && note.start >= start; note = note.previous) {
    if (note.end <= stop) notes.push({ kind: note.kind, start: note.start, end: note.end });
  }
  return notes.reverse();
}

function restoreNotes(last, start, stop) {
  dropNotes(start);
  for (const note of notesBetween(last, start, stop)) addNote(note.kind, note.start, note.end);
  gapStart = -1;
}`;

/** A note outside a gap makes the parser forget the last gap, so that going back over that gap drops the note. */
export function noted(name: string, body: string, kind: string, valued: boolean): string {
  return `
function ${name}(p) {
  const result = ${name}body(p);
  if (${valued ? "result !== undefined" : "result >= 0"}) {
    addNote("${kind}", p, ${valued ? "end" : "result"});
    ${kind === "comment" ? "" : "gapStart = -1;"}
    ${kind.startsWith("jsx") ? "keepIfFarthest(lastNote);" : ""}
  }
  return result;
}

function ${name}body(p) {
${body}
}`;
}
