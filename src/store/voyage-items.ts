/** All that is stored of a voyage is in partitions named `<kind>#<id>`. A kind that is not listed here is left behind. */
export const VOYAGE_PARTITIONS = {
  /** Exported, imported and removed with it. */
  kept: ["blobs", "plans", "log"],
  /** Removed with it. An imported voyage does without them, or makes them again. */
  passing: ["waiting", "released", "snapshots", "snapshot-blobs", "drafts", "draft-blobs"],
};
