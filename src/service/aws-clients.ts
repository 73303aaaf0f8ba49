/** The SDK has no timeouts of its own, and an unanswered request would hold up its voyage for good. */
export const CLIENT_SETTINGS = {
  /** The SDK backs off between attempts. Its default of three is too few for a table that is being throttled. */
  maxAttempts: 8,
  requestHandler: {
    connectionTimeout: 2000,
    /** Until the answer begins. It leaves time for several attempts within the API's 29 s. */
    requestTimeout: 5000,
    /** Without this the SDK only warns. */
    throwOnRequestTimeout: true,
    /** For an answer that begins and then stalls. */
    socketTimeout: 5000,
  },
};
