// Where a command writes.
#ifndef LTS_OUTPUT_FILE_H
#define LTS_OUTPUT_FILE_H

#include <functional>
#include <ostream>
#include <streambuf>
#include <string>
#include <vector>

namespace lts {

// A regular file is written as a temporary one, which `commit()` moves into place; an exception or a signal before that
// removes it. Standard output ("-"), devices and pipes are written directly. A failed write throws, except that a
// closed pipe ends the process by SIGPIPE. Only one regular file may be open at a time.
class Output_file : private std::streambuf {
public:
  // Throws `Usage_error` if the file is one of `inputs`, under any name.
  Output_file(const std::string& path, const std::vector<std::string>& inputs);
  Output_file(const Output_file&) = delete;
  Output_file& operator=(const Output_file&) = delete;
  ~Output_file() override;

  std::ostream& stream() { return m_stream; }
  bool is_terminal() const;

  // Does all of `commit()` that a full disk can make fail.
  void flush();
  void commit();

  // For a process that is about to end without unwinding. It is safe in a signal handler.
  static void remove_unfinished();

private:
  int_type overflow(int_type c) override;
  std::streamsize xsputn(const char* data, std::streamsize size) override;
  int sync() override;

  void open_temporary();
  void name_temporary(const std::function<int(const char*)>& create);
  void write_through(const char* data, std::size_t size);
  [[noreturn]] void fail() const;

  std::string m_name, m_target, m_temporary, m_buffer;
  int m_descriptor = -1;
  bool m_is_nameless = false;
  std::ostream m_stream{this};
};

} // namespace lts

#endif // LTS_OUTPUT_FILE_H
