#ifndef LTS_TOOLKIT_OUTPUT_SPOOL_H
#define LTS_TOOLKIT_OUTPUT_SPOOL_H

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <string>
#include <string_view>
#include <system_error>

#if defined(__unix__) || defined(__APPLE__)
#include <unistd.h>
#endif

namespace CGAL::Lines_through_segments::toolkit {

// Records that wait to be written: in memory while they are few, and then in a temporary file that has no name.
class Spool {
public:
  void append(std::string_view record) {
    m_block += record;
    if (m_block.size() < (1U << 20U)) return;
    if (!m_file) open();
    const std::size_t size = m_block.size();
    check(std::fwrite(&size, sizeof size, 1, m_file.get()) == 1 &&
          std::fwrite(m_block.data(), 1, size, m_file.get()) == size);
    m_block.clear();
    ++m_blocks_in_file;
  }

  // Each block holds whole records. Nothing may be appended afterwards.
  template <class Visitor>
  void for_each_block(const Visitor& visit) const {
    if (m_file) check(std::fseek(m_file.get(), 0, SEEK_SET) == 0);
    std::string block;
    for (std::size_t k = 0, size = 0; k < m_blocks_in_file; ++k) {
      check(std::fread(&size, sizeof size, 1, m_file.get()) == 1);
      block.resize(size);
      check(std::fread(block.data(), 1, size, m_file.get()) == size);
      visit(block);
    }
    visit(m_block);
  }

private:
  struct Closer {
    void operator()(std::FILE* file) const { std::fclose(file); }
  };

  static void check(bool has_succeeded) {
    if (!has_succeeded)
      throw std::system_error(errno, std::generic_category(), "a temporary file, in TMPDIR or else /tmp, failed");
  }

  void open() {
#if defined(__unix__) || defined(__APPLE__)
    // `std::tmpfile` ignores TMPDIR.
    const char* folder = std::getenv("TMPDIR");
    std::string path = std::string(folder != nullptr && *folder != '\0' ? folder : "/tmp") + "/lts-XXXXXX";
    const int descriptor = ::mkstemp(path.data());
    check(descriptor >= 0);
    ::unlink(path.c_str());
    m_file.reset(::fdopen(descriptor, "w+b"));
#else
    m_file.reset(std::tmpfile());
#endif
    check(m_file != nullptr);
  }

  std::unique_ptr<std::FILE, Closer> m_file;
  std::size_t m_blocks_in_file = 0;
  std::string m_block;
};

} // namespace CGAL::Lines_through_segments::toolkit

#endif // LTS_TOOLKIT_OUTPUT_SPOOL_H
