#include "Flags.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <optional>

namespace lts {
namespace {

// CLI11's own conversion would take 010 for eight.
template <class Number>
std::optional<Number> to_number(const std::string& text) {
  Number value{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) return {};
  return value;
}

} // namespace

Flag& Flags::add(const std::string& name, const std::string& value, const std::string& help, const Flag::Setter& set) {
  return m_flags.emplace_back(Flag{name, value, help, m_group, set});
}

Flag& Flags::add_switch(const std::string& name, const std::string& help, bool& target) {
  return add(name, "", help, [&target](const std::string&) { target = true; }).words(0);
}

void refuse(const std::string& text, const std::string& wanted) {
  throw Usage_error("'" + text + "' is not " + wanted);
}

std::uint64_t whole(const std::string& text, std::uint64_t least, std::uint64_t most) {
  const auto value = to_number<std::uint64_t>(text);
  if (!value || *value < least) refuse(text, "a whole number of at least " + std::to_string(least));
  if (*value > most) refuse(text, "at most " + std::to_string(most));
  return *value;
}

double real(const std::string& text, int least, int most) {
  const auto value = to_number<double>(text);
  if (!value || !(*value >= least && *value <= most))
    refuse(text, "a number from " + std::to_string(least) + " to " + std::to_string(most));
  return *value;
}

double positive_real(const std::string& text) {
  const auto value = to_number<double>(text);
  if (!value || !std::isfinite(*value) || *value <= 0) refuse(text, "a positive number");
  return *value;
}

std::size_t choice(const std::string& text, const std::string& choices) {
  const std::vector<std::string> names = split(choices, '|');
  const auto found = std::find(names.begin(), names.end(), text);
  if (found == names.end()) refuse(text, "one of " + choices);
  return found - names.begin();
}

std::vector<std::string> split(const std::string& text, char separator) {
  std::vector<std::string> items(1);
  for (const char c : text) {
    if (c == separator)
      items.emplace_back();
    else
      items.back() += c;
  }
  return items;
}

} // namespace lts
