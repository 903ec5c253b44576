#ifndef LTS_TOOLKIT_READ_POLYTOPES_H
#define LTS_TOOLKIT_READ_POLYTOPES_H

#include "read_input.h"

#include <CGAL/Lines_through_segments_3/internal/tangents/Polytope.h>

#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

struct Named_polytopes {
  std::vector<Polytope> polytopes;
  std::vector<std::string> origins; // the file and the part of each
};

// The parts that are no polytopes. A hull mends any but a flat one, so it is advised only once no part is flat.
class Refused_parts {
public:
  bool empty() const { return !m_flat && !m_mendable; }

  void add_flat(const std::string& file, const std::string& cause) {
    if (++m_flat_count == 1)
      m_flat = {file, cause};
    else if (m_flat_count <= most_listed)
      m_flat->cause.append("\n").append(file).append(": ").append(cause);
  }

  void add_mendable(const std::string& file, const std::string& cause) {
    if (!m_mendable) m_mendable = {file, cause + "; --hull takes its convex hull instead"};
  }

  void throw_if_any() const {
    if (empty()) return;
    const Refusal& first = m_flat ? *m_flat : *m_mendable;
    const std::string rest = "\nin all, " + std::to_string(m_flat_count) + " parts are flat";
    throw Input_error(first.file, 0, first.cause + (m_flat_count > most_listed ? rest : ""));
  }

private:
  static constexpr std::size_t most_listed = 10;

  struct Refusal {
    std::string file, cause;
  };

  std::optional<Refusal> m_flat, m_mendable;
  std::size_t m_flat_count = 0;
};

// One polytope for each connected part of each file. Throws `Input_error`.
inline Named_polytopes read_polytopes(const std::vector<Input_file>& files, const Read_options& options,
                                      bool takes_hull) {
  Named_polytopes result;
  Refused_parts refused;
  std::size_t edge_count = 0;
  for (const Input_file& file : files) {
    const Polygon_soup soup = read_polygon_soup(file, options);
    const std::vector<Polygons> parts = connected_parts(soup.faces, soup.wires);
    for (std::size_t k = 0; k < parts.size(); ++k) {
      const std::string part = "part " + std::to_string(k + 1) + " of " + std::to_string(parts.size());
      try {
        result.polytopes.push_back(make_polytope(soup.points, parts[k], takes_hull, part));
      } catch (const Flat_polytope& error) {
        refused.add_flat(file.name, error.what());
      } catch (const std::invalid_argument& error) {
        refused.add_mendable(file.name, error.what());
      }
      if (!refused.empty()) continue;
      result.origins.push_back(file.name + ", " + part);
      edge_count += result.polytopes.back().edges.size();
      if (edge_count > options.max_segments)
        throw Input_error(file.name, 0,
                          "the polytopes have more than " + std::to_string(options.max_segments) +
                              " edges; --max-segments lifts this limit");
    }
    // Open solids that touch along a rim make one part, and its hull would hide that.
    if (takes_hull && options.notice && refused.empty())
      options.notice(file.name + ": took the hull of " +
                     (parts.size() == 1 ? "its one connected part"
                                        : "each of its " + std::to_string(parts.size()) + " connected parts"));
  }
  refused.throw_if_any();
  return result;
}

} // namespace CGAL::Lines_through_segments::internal

#endif // LTS_TOOLKIT_READ_POLYTOPES_H
