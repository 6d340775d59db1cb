export { search } from "../shared/search.ts";
