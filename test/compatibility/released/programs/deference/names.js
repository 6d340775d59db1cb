import { deference as $deference } from "deference/runtime"; let loads = 0
function load() { return ({ port: 80 + ++loads }); }

const config = $deference(() => load(), "config");
const port = $deference(() => config.value.port, "port");
console.log(loads)
console.log({ port: port.value }, typeof config.value, loads)
