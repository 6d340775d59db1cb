import { MatchError as $MatchError } from "deference/runtime"; 




function describe(input) {
  const subject$ = input;
  let at$;
  if (subject$ !== null && (typeof subject$ === "object" || typeof subject$ === "function")) {
    const type$ = subject$.type;
    if (type$ === "key") {
      const key$ = subject$.key;
      if (key$ === "q" || key$ === "Escape") {
        return "quit";
      }
      if ("key" in subject$) {
        const key = key$;
        return `key ${key}`;
      }
    }
    if (type$ === "click" && Array.isArray(at$ = subject$.at) && at$.length === 2) {
      const x = at$[0];
      const y = at$[1];
      return `click ${x},${y}`;
    }
    if (type$ === "paste" && "mime type" in subject$) {
      const mime = subject$["mime type"];
      const { type: type$2, "mime type": value$, ...rest } = subject$;
      return `${mime} ${JSON.stringify(rest)}`;
    }
  }
  throw new $MatchError(subject$);
}
console.log(describe({ type: "key", key: "q" }), describe({ type: "key", key: "a" }))
console.log(describe({ type: "click", at: [1, 2] }), describe({ type: "paste", "mime type": "text", text: "hi" }))
