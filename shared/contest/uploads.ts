export const MAX_UPLOAD_BYTES = 8 * 2 ** 20;

/** Told to contestants wherever they upload. */
export const WHO_READS_SOURCE =
  "Other teams cannot read your source. The organisers can, and may compare it with other teams'. Your team's page lists who has read it on this site. It is also kept unencrypted in the database and its backups.";
