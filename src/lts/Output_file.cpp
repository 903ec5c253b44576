#include "Output_file.h"
#include "Flags.h"

#include <array>
#include <atomic>
#include <cerrno>
#include <charconv>
#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <optional>
#include <system_error>

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

namespace lts {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t buffer_size = 1 << 16;
constexpr std::array fatal_signals{SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE, SIGXCPU, SIGABRT};

std::atomic<const char*> unfinished_file{nullptr};

// Dying in the handler, rather than asking the solver to stop, is prompt even in the middle of a long task.
void remove_file_and_die(int signal) {
  Output_file::remove_unfinished();
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

// Holds signals back while it lives, so that none comes between the birth of a file and its record.
class Signal_guard {
public:
  Signal_guard() {
    sigset_t held;
    sigemptyset(&held);
    for (const int signal : fatal_signals) sigaddset(&held, signal);
    pthread_sigmask(SIG_BLOCK, &held, &m_before);
    for (const int signal : fatal_signals)
      if (std::signal(signal, remove_file_and_die) == SIG_IGN) std::signal(signal, SIG_IGN); // as under nohup
  }
  ~Signal_guard() { pthread_sigmask(SIG_SETMASK, &m_before, nullptr); }

private:
  sigset_t m_before{};
};

void refuse_if_input(const std::string& name, const struct stat& output, const std::vector<std::string>& inputs) {
  for (const std::string& path : inputs) {
    struct stat input {};
    if ((path == "-" ? ::fstat(STDIN_FILENO, &input) : ::stat(path.c_str(), &input)) == 0 && S_ISREG(input.st_mode) &&
        input.st_dev == output.st_dev && input.st_ino == output.st_ino)
      throw Usage_error(name + ": the output would overwrite " +
                        (path == "-" ? "standard input" : "the input " + path));
  }
}

// The number in a name such as /dev/fd/1, where /dev/stdout leads. The shell may have opened it to append.
std::optional<int> descriptor_named(const fs::path& path) {
  const std::string name = path.filename();
  int descriptor = 0;
  std::error_code ignored;
  if (name.empty() ||
      std::from_chars(name.data(), name.data() + name.size(), descriptor).ptr != name.data() + name.size() ||
      !fs::equivalent(path.parent_path(), "/dev/fd", ignored))
    return {};
  return descriptor;
}

// A link stays, and its target is replaced, whether or not that exists.
fs::path follow_links(fs::path path) {
  std::error_code error;
  for (int depth = 0; depth < 40 && !descriptor_named(path) && fs::is_symlink(path, error); ++depth)
    path = path.parent_path() / fs::read_symlink(path, error);
  return path;
}

// Some file systems cannot, and have nothing better to offer.
bool write_to_disk(int descriptor) { return ::fsync(descriptor) == 0 || errno == EINVAL || errno == ENOTSUP; }

// A new name lasts only once its folder is on the disk. If that fails, a power cut leaves the old file or the new one,
// each whole, and the old one cannot be put back now; so it is no error.
void write_folder_to_disk(const fs::path& file) {
  const int folder = ::open((file.parent_path() / ".").c_str(), O_RDONLY | O_DIRECTORY);
  if (folder < 0) return;
  write_to_disk(folder);
  ::close(folder);
}

} // namespace

void Output_file::remove_unfinished() {
  if (const char* path = unfinished_file.load()) ::unlink(path);
}

Output_file::Output_file(const std::string& path, const std::vector<std::string>& inputs)
    : m_name(path == "-" ? "standard output" : path) {
  m_stream.exceptions(std::ios::badbit);
  std::signal(SIGXFSZ, SIG_IGN); // A limit on the size of files is then reported like a full disk.
  m_target = follow_links(path);
  const std::optional<int> inherited = path == "-" ? STDOUT_FILENO : descriptor_named(m_target);
  struct stat status {};
  if ((inherited ? ::fstat(*inherited, &status) : ::stat(path.c_str(), &status)) != 0) {
    if (errno != ENOENT) fail();
    open_temporary();
    return;
  }
  refuse_if_input(m_name, status, inputs);
  if (!inherited && S_ISREG(status.st_mode)) {
    if (::access(path.c_str(), W_OK) != 0) fail();
    open_temporary();
    ::fchmod(m_descriptor, status.st_mode & 0777U); // Some file systems have no modes.
    return;
  }
  m_descriptor = inherited ? ::dup(*inherited) : ::open(path.c_str(), O_WRONLY | O_NOCTTY);
  if (m_descriptor < 0) fail();
}

Output_file::~Output_file() {
  if (m_descriptor >= 0) ::close(m_descriptor);
  if (m_temporary.empty()) return;
  ::unlink(m_temporary.c_str());
  unfinished_file = nullptr;
}

// A file with no name vanishes even if the process is killed outright. Not every system and file system has them.
void Output_file::open_temporary() {
#ifdef O_TMPFILE
  if (::access("/proc/self/fd", X_OK) == 0)
    m_descriptor = ::open((fs::path(m_target).parent_path() / ".").c_str(), O_TMPFILE | O_WRONLY, 0666);
#endif
  m_is_nameless = m_descriptor >= 0;
  if (!m_is_nameless)
    name_temporary([&](const char* name) { return m_descriptor = ::open(name, O_CREAT | O_EXCL | O_WRONLY, 0666); });
}

void Output_file::name_temporary(const std::function<int(const char*)>& create) {
  const Signal_guard guard;
  for (long number = ::getpid(); m_temporary.empty(); ++number) {
    const std::string name = fs::path(m_target).parent_path() / (".lts-" + std::to_string(number));
    if (create(name.c_str()) >= 0)
      m_temporary = name;
    else if (errno != EEXIST)
      fail();
  }
  unfinished_file = m_temporary.c_str();
}

bool Output_file::is_terminal() const { return ::isatty(m_descriptor) != 0; }

void Output_file::flush() {
  sync();
  // Without this, the rename may reach the disk before the data, and a power cut then loses both files.
  if ((m_is_nameless || !m_temporary.empty()) && !write_to_disk(m_descriptor)) fail();
  // A network file system may report a failure only when a descriptor is closed.
  if (::close(::dup(m_descriptor)) != 0) fail();
}

void Output_file::commit() {
  flush();
  if (m_is_nameless)
    name_temporary([&](const char* name) {
      return ::linkat(AT_FDCWD, ("/proc/self/fd/" + std::to_string(m_descriptor)).c_str(), AT_FDCWD, name,
                      AT_SYMLINK_FOLLOW);
    });
  if (m_temporary.empty()) return;
  if (::rename(m_temporary.c_str(), m_target.c_str()) != 0) fail();
  unfinished_file = nullptr;
  m_temporary.clear();
  write_folder_to_disk(m_target);
}

Output_file::int_type Output_file::overflow(int_type c) {
  const char byte = traits_type::to_char_type(c);
  if (c != traits_type::eof()) xsputn(&byte, 1);
  return traits_type::not_eof(c);
}

std::streamsize Output_file::xsputn(const char* data, std::streamsize size) {
  const auto count = static_cast<std::size_t>(size);
  if (m_buffer.size() + count > buffer_size) sync();
  if (count > buffer_size)
    write_through(data, count);
  else
    m_buffer.append(data, count);
  return size;
}

int Output_file::sync() {
  write_through(m_buffer.data(), m_buffer.size());
  m_buffer.clear();
  return 0;
}

void Output_file::write_through(const char* data, std::size_t size) {
  while (size > 0) {
    const ssize_t written = ::write(m_descriptor, data, size);
    if (written >= 0) {
      data += written;
      size -= written;
    } else if (errno == EAGAIN) {
      pollfd request{m_descriptor, POLLOUT, 0};
      ::poll(&request, 1, -1);
    } else if (errno == EPIPE) { // The parent process had SIGPIPE ignored or blocked.
      remove_file_and_die(SIGPIPE);
      std::_Exit(128 + SIGPIPE);
    } else if (errno != EINTR) {
      fail();
    }
  }
}

void Output_file::fail() const {
  const int cause = errno;
  throw std::system_error(cause, std::generic_category(), m_name + ": cannot be written");
}

} // namespace lts
