export * from "../shared/patterns/arms.ts";
