// `node --import deference/register app.def`
import { install } from "./install.ts";

install();
