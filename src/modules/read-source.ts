export * from "./files/read-source.ts";
