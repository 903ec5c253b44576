#include "guard_process.h"
#include "Output_file.h"

#include <gmp.h>

#include <atomic>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <new>

#include <dlfcn.h>
#include <fcntl.h>
#include <pthread.h>
#include <sys/resource.h>
#include <unistd.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace lts {
namespace {

const char* program_name = "";

// It needs no memory. Of several threads that fail at once, the first speaks.
[[noreturn]] void die(const char* cause) {
  static std::atomic<bool> is_dying{false};
  while (is_dying.exchange(true)) ::pause();
  Output_file::remove_unfinished();
  std::fprintf(stderr, "%s: %s\n", program_name, cause);
  std::_Exit(1);
}

// GMP cannot be unwound, and by default aborts.
void* checked(void* memory) {
  if (memory == nullptr) die("out of memory");
  return memory;
}

// oneTBB's workers may throw where nobody catches.
[[noreturn]] void report_uncaught() {
  try {
    if (const std::exception_ptr error = std::current_exception()) std::rethrow_exception(error);
  } catch (const std::bad_alloc&) {
    die("out of memory");
  } catch (const std::exception& error) {
    die(error.what());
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

// glibc reserves up to 128 MB of addresses for each thread's heap. If it cannot, it tries again on every allocation,
// which is some ten times slower; so under a tight limit the threads share heaps.
void fit_heaps_to_the_limit() {
#ifdef __GLIBC__
  rlimit limit{};
  if (::getrlimit(RLIMIT_AS, &limit) != 0) return;
  const rlim_t heaps = 1 + limit.rlim_cur / (512 << 20);
  if (heaps < 64) ::mallopt(M_ARENA_MAX, static_cast<int>(heaps));
#endif
}

} // namespace

void guard_process(const char* program) {
  program_name = program;
  fill_closed_streams();
  fit_heaps_to_the_limit();
  std::set_new_handler([] { die("out of memory"); }); // Not every library survives an unwinding from any allocation.
  std::set_terminate(report_uncaught);
  mp_set_memory_functions([](std::size_t size) { return checked(std::malloc(size)); },
                          [](void* old, std::size_t, std::size_t size) { return checked(std::realloc(old, size)); },
                          nullptr);
}

} // namespace lts

// If oneTBB cannot start a worker, it throws past its own bookkeeping, and may then wait for ever. It has no hook for
// this, so the program stands in for the function that it calls. The sanitizers need that place for themselves.
#if defined(__GLIBC__) && !defined(LTS_SANITIZED)
extern "C" int pthread_create(pthread_t* thread, const pthread_attr_t* attributes, void* (*run)(void*),
                              void* argument) noexcept {
  static const auto create = reinterpret_cast<decltype(&pthread_create)>(::dlsym(RTLD_NEXT, "pthread_create"));
  const int error = create(thread, attributes, run, argument);
  if (error == EAGAIN) lts::die("a thread cannot start, for lack of memory or of processes; try fewer with --threads");
  return error;
}
#endif
