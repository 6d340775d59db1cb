export * from "./shared/comments.ts";
