import { force as $force } from "deference/runtime";
import describe, { settings, settings as again, settings as handle } from "./_settings.js"

console.log(handle.forced)
console.log(describe($force(settings).theme), $force(again) === handle.value)
