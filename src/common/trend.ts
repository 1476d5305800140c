/** The way a number moved. */
export type Trend = 'up' | 'down';
