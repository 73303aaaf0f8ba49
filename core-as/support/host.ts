// All that the core asks of the program around it. The other side is src/planning/boundary/core.ts.

/** The next number of the problem. */
export declare function read(): f64;

/** Appends a number to the result. */
export declare function write(value: f64): void;

/** Reports progress. Gives the share of the time limit that is spent: 1 ends the search, 2 the chores after it. */
export declare function poll(done: f64, restows: i32, leftAshore: i32): f64;
