export * from "./files/paths.ts";
