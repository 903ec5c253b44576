// The sums of the rows of a matrix of view factors, and what a user should be told about them.
#ifndef LTS_TOOLKIT_FACTOR_TALLY_H
#define LTS_TOOLKIT_FACTOR_TALLY_H

#include <CGAL/Lines_through_segments_3/Factor_batch.h>

#include <cmath>
#include <cstdint>
#include <string>
#include <vector>

namespace CGAL::Lines_through_segments::toolkit {

class Factor_tally {
public:
  // There is a row for each face, or each group.
  Factor_tally(std::size_t row_count, const Factor_options& options)
      : m_options(options), m_numbers(columns * row_count + 1) {}

  void add(const Factor_batch& batch) {
    for (const auto& [first, second, forward, backward] : batch.pairs) {
      const bool is_sky = second == Factor_pair::sky;
      add(columns * first + (is_sky ? 2 : 0), forward);
      if (!is_sky && second != first) add(columns * second, backward);
      m_numbers.back() += is_sky ? 0 : 1;
    }
  }

  std::size_t size() const { return m_numbers.size() / columns; }
  std::uint64_t pair_count() const { return static_cast<std::uint64_t>(m_numbers.back()); }
  Factor sum(std::size_t row) const { return at(columns * row); }
  Factor sky(std::size_t row) const { return at(columns * row + 2); }

  // Those of several shards add up.
  std::vector<double>& numbers() { return m_numbers; }

  // Each is empty if there is nothing to tell. The last two are for a whole run.
  std::string notice_of_errors() const {
    return notice(
        [&](std::size_t row) { return std::fmax(sum(row).error, sky(row).error) > 1.001 * m_options.accuracy; },
        "the accuracy was not reached for ",
        "; slivers that rounding has left are the usual cause, and snapping mends them");
  }

  std::string notice_of_excess() const {
    return notice([&](std::size_t row) { return sum(row).value > 1 + 2 * m_options.accuracy + sum(row).error; },
                  "the sum is above 1 for ",
                  ": faces that overlap in one plane, such as a window in a wall, each get the light that falls there");
  }

  // `flip` is the caller's name for that option.
  std::string notice_of_shortfall(const std::vector<double>& areas, const std::string& flip) const {
    return notice([&](std::size_t row) { return areas[row] > 0 && sum(row).value < 0.5; },
                  "the sum is far below 1 for ",
                  ": the rest of the light reaches the sky, or the back of a face. If a room's faces point outwards, " +
                      std::string(m_options.flip ? "try without " : "try ") + flip);
  }

private:
  // The sum and the sky factor, each with the square of its error.
  static constexpr std::size_t columns = 4, most_named = 8;

  void add(std::size_t place, const Factor& factor) {
    m_numbers[place] += factor.value;
    m_numbers[place + 1] += factor.error * factor.error;
  }
  Factor at(std::size_t place) const { return {m_numbers[place], std::sqrt(m_numbers[place + 1])}; }

  template <class Is_meant>
  std::string notice(const Is_meant& is_meant, const std::string& before, const std::string& after) const {
    std::string names;
    std::size_t count = 0;
    for (std::size_t row = 0; row < size(); ++row)
      if (is_meant(row) && ++count <= most_named) names.append(count > 1 ? ", " : " ").append(std::to_string(row));
    if (count == 0) return {};
    if (count > most_named) names += " and " + std::to_string(count - most_named) + " more";
    return before + (m_options.by_group ? "group" : "face") + (count > 1 ? "s" : "") + names + after;
  }

  Factor_options m_options;
  std::vector<double> m_numbers;
};

} // namespace CGAL::Lines_through_segments::toolkit

#endif // LTS_TOOLKIT_FACTOR_TALLY_H
