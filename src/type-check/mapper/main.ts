// The content mapper: TypeScript 7 starts this program, and asks it for the TypeScript of each .def file.
import { createMessageConnection } from "vscode-jsonrpc/node.js";
import { VERBATIM, type MapperOptions, type Transformed } from "./protocol.ts";
import { translatedExtension } from "./translated.ts";

const connection = createMessageConnection(process.stdin, process.stdout);
const projects = new Map<string, MapperOptions>();

connection.onRequest("initialize", () => ({ positionEncoding: "utf-16", diagnosticSource: "DEF" }));

connection.onRequest("openProject", (project: { projectHandle: string; options?: MapperOptions | null }) => {
  projects.set(project.projectHandle, project.options ?? {});
  return {};
});

connection.onRequest("closeProject", (project: { projectHandle: string }) => {
  projects.delete(project.projectHandle);
  return null;
});

connection.onRequest(
  "transform",
  async (file: { fileName: string; content: string; projectHandle: string }): Promise<Transformed> => {
    const { fileName, content, projectHandle } = file;
    const options = projects.get(projectHandle) ?? {};
    const extension = options.translated ? translatedExtension(content) : undefined;
    if (extension) return { text: content, extension, mappings: [[0, content.length, 0, content.length, VERBATIM]] };
    // The compiler is loaded only if there is something to compile.
    return (await import("./transform.ts")).transform(content, fileName, options);
  },
);

connection.listen();
