import { deference as $deference, suppress as $suppress } from "deference/runtime"; function open(name) {
  console.log("open", name)
  return { name, close: () => console.log("close", name) }
}
function work() {
  const used = $deference(() => open("used"), "used");
  let failure$;
  try {
    const unused = $deference(() => open("unused"), "unused");
    let failure$2;
    try {
      console.log("write to", used.value.name)
    } catch (error$2) {
      failure$2 = { error: error$2 };
      throw error$2;
    } finally {
      try {
        unused.close()
      } catch (error$2) {
        throw $suppress(error$2, failure$2);
      }
    }
  } catch (error$) {
    failure$ = { error: error$ };
    throw error$;
  } finally {
    try {
      used.close()
    } catch (error$) {
      throw $suppress(error$, failure$);
    }
  }
}
work()
