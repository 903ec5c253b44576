#ifndef LTS_VIEWER_ANSWER_H
#define LTS_VIEWER_ANSWER_H

#include "Input.h"

#include <functional>

namespace viewer {

constexpr std::size_t kind_count = 7;

// As `lts` prints it, such as "through_point".
const char* kind_name(std::size_t kind);

// Is told the share of the work that is done, and returns false to cancel.
using Progress = std::function<bool(double)>;

// The elements for a question, kind after kind. Of a kind with too many, it lists an even sample.
class Answer {
public:
  struct Limits {
    std::size_t listed = 200000, lines_drawn = 100000, families_drawn = 2000; // each for one kind
  };

  struct Point {
    std::string name;
    std::array<std::string, 3> exact;
    Vec rounded;
  };

  // It is incomplete if `progress` cancels.
  Answer(std::shared_ptr<const Input> input, const Question& question, const Limits& limits, const Progress& progress);

  // Solves again and writes every element, in the format that the extension of `path` names.
  static void write(const Input& input, const Question& question, const std::string& path, bool is_exact,
                    std::ostream& out, const Progress& progress);

  std::size_t count(std::size_t kind) const { return m_counts[kind]; }
  const std::vector<Shape>& drawn(std::size_t kind) const { return m_drawn[kind]; }

  std::size_t rows() const;
  std::size_t kind(std::size_t row) const;
  Numbers generators(std::size_t row) const;
  Shape shape(std::size_t row, bool is_coarse = false) const;
  std::vector<Point> points(std::size_t row) const;
  std::string exact_json(std::size_t row) const;

  // The row of the isolated line that has these generators and is drawn as this stick.
  std::optional<std::size_t> find_line(const Stick& line, const Numbers& generators) const;

  // Two generators whose square shows the element well: those that its lines cross first and last.
  Numbers pair_of(std::size_t row) const;

private:
  struct Exact;

  std::shared_ptr<const Input> m_input;
  std::shared_ptr<const Exact> m_exact;
  std::array<std::size_t, kind_count> m_counts{};
  std::array<std::vector<Shape>, kind_count> m_drawn;
};

} // namespace viewer

#endif // LTS_VIEWER_ANSWER_H
