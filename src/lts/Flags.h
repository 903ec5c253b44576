// How a command declares its flags, without the cost of compiling the parser.
#ifndef LTS_FLAGS_H
#define LTS_FLAGS_H

#include <cstdint>
#include <deque>
#include <functional>
#include <stdexcept>
#include <string>
#include <vector>

namespace lts {

// Ends the program with status 2, as an `Input_error` does.
struct Usage_error : std::runtime_error {
  using std::runtime_error::runtime_error;
};

struct Flag {
  using Setter = std::function<void(const std::string&)>;

  std::string name, value, help, group;
  Setter set;
  int word_count = 1; // 0 for a switch
  bool is_required = false, may_repeat = false;
  std::vector<std::string> excluded{};

  Flag& required() { return is_required = true, *this; }
  Flag& repeats() { return may_repeat = true, *this; }
  Flag& words(int count) { return word_count = count, *this; }
  Flag& excludes(const std::string& earlier_flag) { return excluded.push_back(earlier_flag), *this; }
};

class Flags {
public:
  // The heading in the help of the flags that follow.
  void group(const std::string& heading) { m_group = heading; }

  // A name with no dash is a positional argument. `set` gets each word of the value, and may throw `Usage_error`. The
  // flags are set in the order of their declaration.
  Flag& add(const std::string& name, const std::string& value, const std::string& help, const Flag::Setter& set);
  Flag& add_switch(const std::string& name, const std::string& help, bool& target);

  const std::deque<Flag>& all() const { return m_flags; }

private:
  std::string m_group = "Options";
  std::deque<Flag> m_flags;
};

// For setters. All but the last throw `Usage_error`, whose message the parser starts with the flag's name.
[[noreturn]] void refuse(const std::string& text, const std::string& wanted);
std::uint64_t whole(const std::string& text, std::uint64_t least, std::uint64_t most = SIZE_MAX / 16);
double real(const std::string& text, int least, int most);
double positive_real(const std::string& text);
std::size_t choice(const std::string& text, const std::string& choices); // its position in a list such as "a|b|c"
std::vector<std::string> split(const std::string& text, char separator);

} // namespace lts

#endif // LTS_FLAGS_H
