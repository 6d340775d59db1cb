import { suppress as $suppress } from "deference/runtime"; async function step(name) {
  await Promise.resolve()
  console.log(name)
  return name
}
async function work() {
  let failure$;
  try {
    return await step("result")
  } catch (error$) {
    failure$ = { error: error$ };
    throw error$;
  } finally {
    try {
      await step("cleanup")
    } catch (error$) {
      throw $suppress(error$, failure$);
    }
  }
}
console.log("got", await work())
