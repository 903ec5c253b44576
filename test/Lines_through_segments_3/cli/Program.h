// Runs the real program through the shell, in a folder of its own.
#ifndef LTS_TEST_CLI_PROGRAM_H
#define LTS_TEST_CLI_PROGRAM_H

#include <gtest/gtest.h>

#include <functional>
#include <string>
#include <vector>

using Rows = std::vector<std::string>;

Rows rows_of(const std::string& text);
Rows sorted(Rows rows);
std::string summary_of(const std::vector<int>& counts);
testing::AssertionResult contains(const std::string& text, const std::string& part);

// The folder starts with grid.txt, whose 8 segments give 24 lines and some planar families, and mixed.txt.
class Program : public testing::Test {
protected:
  struct Result {
    int status; // 128 + the signal, if one ended the command
    std::string out, error;
  };

  void SetUp() override;
  void TearDown() override;

  // `lts` is on the path. Standard error goes to `error_device`, if one is named.
  int start(const std::string& command, const std::string& error_device = "") const;
  Result wait_for(int process) const;
  Result run(const std::string& command) const { return wait_for(start(command)); }

  // The standard output of a command that must succeed.
  std::string output_of(const std::string& command) const;

  // The command must end with `status`, print nothing, and name `cause` on standard error.
  void expect_failure(const std::string& command, int status, const std::string& cause) const;

  std::string read(const std::string& name) const;
  Rows files() const;

  // Waits, for at most a minute, until the condition holds.
  static bool eventually(const std::function<bool()>& condition);

private:
  std::string m_root;
};

#endif // LTS_TEST_CLI_PROGRAM_H
