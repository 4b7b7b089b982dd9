import { setFlagsFromString } from 'node:v8';

// A check runs through a great deal of code, and inlining it all costs the compiler more than it saves.
setFlagsFromString('--no-turbo-inlining');
