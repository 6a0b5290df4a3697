import { buddyProgram } from "./buddy/program.js";
import { main } from "./main.js";

void main(buddyProgram());
