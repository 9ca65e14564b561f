export const MAX_UPLOAD_BYTES = 8 * 2 ** 20;

/** Told to contestants wherever they upload. */
export const WHO_READS_SOURCE =
  'Other teams cannot read your source. The organisers can: it is kept unencrypted in the database and its backups, and they can reset your password.';
