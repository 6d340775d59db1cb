export * from "./shared/lowering.ts";
