import { suppress as $suppress } from "deference/runtime";
function* numbers() {
  let failure$;
  try {
    for (let n = 1; n <= 9; n++) {
      let failure$2;
      try {
        yield n
      } catch (error$2) {
        failure$2 = { error: error$2 };
        throw error$2;
      } finally {
        try {
          console.log("after", n)
        } catch (error$2) {
          throw $suppress(error$2, failure$2);
        }
      }
    }
  } catch (error$) {
    failure$ = { error: error$ };
    throw error$;
  } finally {
    try {
      console.log("closed")
    } catch (error$) {
      throw $suppress(error$, failure$);
    }
  }
}
for (const n of numbers()) if (n === 2) break
