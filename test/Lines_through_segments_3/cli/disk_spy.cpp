// Preloaded into lts, it reports the calls that make an output last, and can make the disk fail.
#include <cerrno>
#include <cstdio>
#include <cstdlib>

#include <fcntl.h>
#include <sys/stat.h>

extern "C" int fsync(int descriptor) {
  struct stat status {};
  if (fstat(descriptor, &status) != 0) return -1;
  if (S_ISDIR(status.st_mode))
    std::fputs("fsync of a folder\n", stderr);
  else
    std::fprintf(stderr, "fsync of %ld bytes\n", static_cast<long>(status.st_size));
  if (std::getenv("DISK_FAILS") == nullptr) return 0;
  errno = EIO;
  return -1;
}

extern "C" int rename(const char* from, const char* to) noexcept {
  std::fputs("rename\n", stderr);
  return renameat(AT_FDCWD, from, AT_FDCWD, to);
}
