import { initSync } from "../wasm/arcstep.js";
import { start } from "./attempt.js";
import { serve } from "./serve.js";

serve(initSync, start);
