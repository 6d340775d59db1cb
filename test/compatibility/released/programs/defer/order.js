import { suppress as $suppress } from "deference/runtime"; function work(stopEarly) {
  let state = "started"
  let failure$;
  try {
    if (stopEarly) return state
    let failure$2;
    try {
      state = "finished"
      return state
    } catch (error$2) {
      failure$2 = { error: error$2 };
      throw error$2;
    } finally {
      try {
        console.log("second")
      } catch (error$2) {
        throw $suppress(error$2, failure$2);
      }
    }
  } catch (error$) {
    failure$ = { error: error$ };
    throw error$;
  } finally {
    try {
      console.log("first, and sees", state)
    } catch (error$) {
      throw $suppress(error$, failure$);
    }
  }
}
console.log(work(true))
console.log(work(false))
