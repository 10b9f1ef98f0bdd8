// The report's own pages, with their tables from the server and with steering at the top.

import { start } from "report/main.js";
import { loader } from "report/unpack.js";
import { startBar } from "serve/bar.js";
import { flagsSection } from "serve/flags.js";
import { tablesOf } from "serve/server.js";
import { steeringSection } from "serve/steering.js";

loader.tablesOf = tablesOf;
startBar();
start([flagsSection, steeringSection]);
