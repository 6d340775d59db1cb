export * from "./files/nearest-name.ts";
