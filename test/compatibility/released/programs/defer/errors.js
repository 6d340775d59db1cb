import { suppress as $suppress } from "deference/runtime"; function fail(message) { throw new Error(message) }
function work() {
  let failure$;
  try {
    let failure$2;
    try {
      fail("body")
    } catch (error$2) {
      failure$2 = { error: error$2 };
      throw error$2;
    } finally {
      try {
        fail("cleanup")
      } catch (error$2) {
        throw $suppress(error$2, failure$2);
      }
    }
  } catch (error$) {
    failure$ = { error: error$ };
    throw error$;
  } finally {
    try {
      console.log("still runs")
    } catch (error$) {
      throw $suppress(error$, failure$);
    }
  }
}
try {
  work();
} catch (error$3) {
  let error$4, suppressed$;
  if (error$3 !== null && (typeof error$3 === "object" || typeof error$3 === "function") && error$3.name === "SuppressedError" && (error$4 = error$3.error) instanceof Error && "message" in error$4 && (suppressed$ = error$3.suppressed) instanceof Error && "message" in suppressed$) {
    const later = error$4.message;
    const earlier = suppressed$.message;
    console.log(later, earlier)
  } else {
    throw error$3;
  }
}
