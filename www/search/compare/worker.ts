import { serve } from "../../compare/serve.js";
import { initSync } from "../../wasm/search/arcstep.js";
import { start } from "./attempt.js";

serve(initSync, start);
