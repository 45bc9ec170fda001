const CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'your share of the disk is full',
  EFBIG: 'the file would be larger than the disk allows',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has the file open',
  EBUSY: 'another program has the file open',
  EROFS: 'the disk is read-only',
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a file is in the way',
  EISDIR: 'it is a folder',
  ENAMETOOLONG: 'the name is too long',
  SQLITE_FULL: 'the disk is full',
  SQLITE_READONLY: 'the data folder is read-only',
  SQLITE_CANTOPEN: 'the data folder cannot be written to',
  SQLITE_IOERR: 'the disk is full or faulty',
  SQLITE_BUSY: 'another Loadfront is holding the database',
  SQLITE_CORRUPT: 'the database is damaged',
  SQLITE_NOTADB: 'the database is damaged',
}

/** Why the disk or the database refused, in plain words, or undefined for any other error. */
export function diskCause(error: unknown): string | undefined {
  const code = String((error as { code?: unknown } | undefined)?.code)
  return CAUSES[code.replace(/^(SQLITE_[A-Z]+)_.*/, '$1')]
}
