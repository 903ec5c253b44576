#ifndef LTS_VIEWER_INPUT_H
#define LTS_VIEWER_INPUT_H

#include "geometry.h"

#include <array>
#include <iosfwd>
#include <memory>
#include <optional>
#include <string>

namespace viewer {

// A file, or a text that stands for one.
struct Source {
  std::string name;
  std::optional<std::string> text;
};

// The options of `lts` for reading. One that is empty or 0 keeps its default.
struct Reading {
  bool round_to_double = false, feature_edges = false, cuts = false;
  bool as_polytopes = false, hull = false;
  std::string format, snap;
  std::optional<char> decimal_mark;
  std::vector<std::string> columns;
  std::size_t max_segments = 0, max_digits = 0, max_exponent = 0;
};

// The query. For polytopes, only `count` matters.
struct Question {
  enum Mode { AT_LEAST, EXACTLY, ALL } mode = AT_LEAST;
  std::size_t count = 4;
  bool counts_segments = false;
};

// Exact segments, or polytopes with their edges as segments. It is immutable. What it gives for drawing is moved and
// scaled into the unit ball. Failures are exceptions that carry the message of `lts`.
class Input {
public:
  struct Exact;
  using Polytope = std::vector<std::vector<Vec>>; // faces

  explicit Input(Exact exact);
  static Input read(const std::vector<Source>& sources, const Reading& reading);

  // `coordinate` counts x1, y1, z1, x2, y2, z2 from 0.
  Input edited(std::size_t segment, int coordinate, const std::string& text) const;
  std::string coordinate_text(std::size_t segment, int coordinate) const;
  void write(std::ostream& out) const;

  const std::vector<Stick>& segments() const { return m_segments; }
  const std::vector<Polytope>& polytopes() const { return m_polytopes; }
  Numbers polytopes_of(const Numbers& edges) const;

  // What the readers passed over.
  const std::vector<std::string>& notices() const;
  const Exact& exact() const { return *m_exact; }

private:
  std::shared_ptr<const Exact> m_exact;
  std::vector<Stick> m_segments;
  std::vector<Polytope> m_polytopes;
};

} // namespace viewer

#endif // LTS_VIEWER_INPUT_H
