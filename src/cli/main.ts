#!/usr/bin/env node
import { dispatch } from "./dispatch.ts";

const outcome = await dispatch(process.argv.slice(2));
// The user's program runs out here, where nothing stands between its errors and Node.
if (typeof outcome === "function") await outcome();
else process.exitCode = outcome;
