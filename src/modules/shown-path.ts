export * from "./files/shown-path.ts";
