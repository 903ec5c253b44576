#include "guard_process.h"
#include "Output_file.h"

#include <gmp.h>

#include <atomic>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <exception>
#include <new>

#include <fcntl.h>
#include <unistd.h>

namespace lts {
namespace {

const char* program_name = "";

// It needs no memory. Of several threads that fail at once, the first speaks.
[[noreturn]] void die(const char* cause, const char* advice = "") {
  static std::atomic<bool> is_dying{false};
  while (is_dying.exchange(true)) ::pause();
  Output_file::remove_unfinished();
  std::fprintf(stderr, "%s: %s%s\n", program_name, cause, advice);
  std::_Exit(1);
}

// GMP cannot be unwound, and by default aborts.
void* checked(void* memory) {
  if (memory == nullptr) die("out of memory");
  return memory;
}

// oneTBB's workers start each other, and throw where nobody catches if they cannot.
[[noreturn]] void report_uncaught() {
  try {
    if (const std::exception_ptr error = std::current_exception()) std::rethrow_exception(error);
  } catch (const std::bad_alloc&) {
    die("out of memory");
  } catch (const std::exception& error) {
    die(error.what(), advice_for(error));
  } catch (...) {
    die("an unknown error");
  }
  die("out of memory, or an internal error"); // No room was left even for an exception.
}

// The next file to be opened would get the number of a closed stream, and all that is written to it. The stand-in is
// opened the wrong way, so that using the stream still fails.
void fill_closed_streams() {
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
    if (::fcntl(stream, F_GETFD) < 0 && ::open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY) != stream)
      die("a standard stream is closed, and /dev/null cannot be opened in its place");
}

} // namespace

const char* advice_for(const std::exception& error) {
  return std::strstr(error.what(), "pthread_") != nullptr ? "; a thread cannot start, so try fewer with --threads" : "";
}

void guard_process(const char* program) {
  program_name = program;
  fill_closed_streams();
  std::set_terminate(report_uncaught);
  mp_set_memory_functions([](std::size_t size) { return checked(std::malloc(size)); },
                          [](void* old, std::size_t, std::size_t size) { return checked(std::realloc(old, size)); },
                          nullptr);
}

} // namespace lts
