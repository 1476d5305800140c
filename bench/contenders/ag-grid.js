// AG Grid's own flash, for the one workload that is run in it.
export const usesGridFlash = true;
