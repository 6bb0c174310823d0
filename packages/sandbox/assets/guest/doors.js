/** The host's functions, which are taken out of the program's sight. */
export const doors = globalThis.host;
delete globalThis.host;
