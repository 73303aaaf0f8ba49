/** An answer too large for Lambda is fetched in parts: slices of its gzip, each with the whole's ETag. */
export const PARTS = {
  /** The query parameter, from 0. */
  query: "part",
  /** The header that says how many there are. It comes with the refusal to send the whole, too. */
  header: "stowplan-parts",
} as const;
