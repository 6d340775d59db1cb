import { MatchError as $MatchError, matches as $matches, suppress as $suppress } from "deference/runtime"; import { MatchError } from "deference/runtime"

function parse(text) {
  try {
    return JSON.parse(text);
  } catch (error$) {
    if (error$ instanceof SyntaxError) {
      return ({});
    }
    throw error$;
  }
}
async function read(code) {
  try {
    let failure$;
    try {
      return await Promise.reject({ code })
    } catch (error$2) {
      failure$ = { error: error$2 };
      throw error$2;
    } finally {
      try {
        console.log("closed")
      } catch (error$2) {
        throw $suppress(error$2, failure$);
      }
    }
  } catch (error$3) {
    if (error$3 !== null && (typeof error$3 === "object" || typeof error$3 === "function") && error$3.code === "ENOENT") {
      return "empty";
    }
    throw error$3;
  }
}
function name(value) {
  const subject$ = value;
  if (subject$ === 1) {
    return "one";
  }
  if (value === 2) {
    return "two";
  }
  throw new $MatchError(subject$);
}

console.log(parse("[1]"), parse("["), await read("ENOENT"))
console.log((await (async () => {
  try {
    return [await read("EPERM")];
  } catch (error$4) {
    if (error$4 !== null && (typeof error$4 === "object" || typeof error$4 === "function") && "code" in error$4) {
      const code = error$4.code;
      return [code];
    }
    throw error$4;
  }
})())[0])
console.log((() => {
  try {
    return name(3);
  } catch (error$5) {
    if ($matches(error$5, MatchError) && error$5 !== null && (typeof error$5 === "object" || typeof error$5 === "function") && "value" in error$5) {
      const value = error$5.value;
      return value;
    }
    throw error$5;
  }
})())
