import { drawProgram } from "./draw/program.js";
import { main } from "./main.js";

void main(drawProgram());
