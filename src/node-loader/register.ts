// `node --import deference/register app.def`
import { loadScript } from "../start-up/load-script.ts";
import type * as Install from "./install.ts";

const script = loadScript<typeof Install>("register");
script.exports.install();
script.saveBytecode();
