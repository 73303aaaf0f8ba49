/** Lambda gives a function one vCPU for this much memory. */
export const ONE_VCPU_MB = 1769;
/** The longest that Lambda lets a function run. */
export const LONGEST_SECONDS = 900;
