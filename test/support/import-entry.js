/** Imports an entry point by the package's name, which test/more, another package, cannot do. */
export const importEntry = (entry) => import(entry);
