export * from "./shared/surroundings.ts";
