const CAUSES: Record<string, string> = {
  EACCES: "permission is denied",
  EBUSY: "another program has it open",
  EDQUOT: "your share of the disk is full",
  EEXIST: "a file of that name is in the way",
  EFBIG: "the file would be larger than is allowed there",
  EISDIR: "it is a folder",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "there is no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of its path is not a folder",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
};

export function describeFileError(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}
