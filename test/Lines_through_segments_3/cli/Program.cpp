#include "Program.h"

#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

namespace fs = std::filesystem;

Rows rows_of(const std::string& text) {
  Rows rows;
  std::istringstream in(text);
  for (std::string row; std::getline(in, row);) rows.push_back(row);
  return rows;
}

Rows sorted(Rows rows) {
  std::sort(rows.begin(), rows.end());
  return rows;
}

std::string summary_of(const std::vector<int>& counts) {
  std::string text;
  std::size_t k = 0;
  for (const std::string kind : {"line", "fan", "regulus", "planar", "bridge", "through_point", "through_segment"})
    text += kind + ' ' + std::to_string(k < counts.size() ? counts[k++] : 0) + '\n';
  return text;
}

testing::AssertionResult contains(const std::string& text, const std::string& part) {
  if (text.find(part) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "no '" << part << "' in:\n" << text.substr(0, 2000);
}

void Program::SetUp() {
  m_root = fs::temp_directory_path() / "lts-test-XXXXXX";
  ASSERT_NE(mkdtemp(m_root.data()), nullptr);
  fs::create_directory(m_root + "/work");
  output_of("lts generate grid -n 8 -o grid.txt");
  // Under --rule segments --at-least 3, this has elements of all seven kinds.
  std::ofstream(m_root + "/work/mixed.txt") << "0 0 0 4 0 0\n0 0 0 4 0 0\n0 0 0 2 0 0\n"
                                               "0 9 1 1 13 2\n0 9 1 1 13 2\n0 9 1 -3 8 5\n"
                                               "-5 3 7 6 4 8\n-5 5 -7 6 8 -9\n1 -6 3 2 20 4\n-1 4 0 5 5 0\n"
                                               "2 2 9 2 2 9\n7 -3 -5 7 -3 -5\n9 9 20 9 9 20\n11 21 45 11 21 45\n";
}

void Program::TearDown() { fs::remove_all(m_root); }

int Program::start(const std::string& command, const std::string& error_device) const {
  const std::string path = fs::path(LTS_PROGRAM).parent_path().string() + ':' + std::getenv("PATH");
  const int process = fork();
  if (process != 0) return process;
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGPIPE}) std::signal(signal, SIG_DFL);
  const auto redirect = [](int descriptor, const std::string& file) {
    dup2(open(file.c_str(), O_WRONLY | O_CREAT | O_TRUNC, 0600), descriptor);
  };
  dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
  redirect(STDOUT_FILENO, m_root + "/out");
  redirect(STDERR_FILENO, m_root + "/error");
  if (!error_device.empty()) dup2(open(error_device.c_str(), O_WRONLY | O_NOCTTY), STDERR_FILENO);
  setenv("PATH", path.c_str(), 1);
  fs::current_path(m_root + "/work");
  execlp("sh", "sh", "-c", command.c_str(), nullptr);
  _exit(127);
}

Program::Result Program::wait_for(int process) const {
  int status = 0;
  waitpid(process, &status, 0);
  return {WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status), read("../out"), read("../error")};
}

std::string Program::output_of(const std::string& command) const {
  const Result result = run(command);
  EXPECT_EQ(result.status, 0) << command << '\n' << result.error;
  return result.out;
}

void Program::expect_failure(const std::string& command, int status, const std::string& cause) const {
  SCOPED_TRACE(command);
  const Result result = run(command);
  EXPECT_EQ(result.status, status);
  EXPECT_EQ(result.out, "");
  EXPECT_TRUE(contains(result.error, cause));
}

std::string Program::read(const std::string& name) const {
  std::ostringstream text;
  text << std::ifstream(m_root + "/work/" + name).rdbuf();
  return text.str();
}

Rows Program::files() const {
  Rows names;
  for (const fs::directory_entry& entry : fs::directory_iterator(m_root + "/work"))
    names.push_back(entry.path().filename());
  return sorted(names);
}

bool Program::eventually(const std::function<bool()>& condition) {
  for (int k = 0; k < 6000; ++k, usleep(10000))
    if (condition()) return true;
  return false;
}
