/** What the interpreter needs from Node: its compiled libraries, and the real machine as a world. */
export { LIBRARY_FOLDER, readLibrary } from './libraries.ts';
export { createMachineWorld } from './machine-world.ts';
