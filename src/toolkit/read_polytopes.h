#ifndef LTS_TOOLKIT_READ_POLYTOPES_H
#define LTS_TOOLKIT_READ_POLYTOPES_H

#include "read_input.h"

#include <CGAL/Lines_through_segments_3/Polytopes.h>

#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace CGAL::Lines_through_segments::toolkit {

struct Named_polytopes {
  std::vector<Faces> meshes; // one for each file
  Polytopes polytopes;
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

// One polytope for each connected part of each mesh, which is called by the name of its file. Throws `Input_error`.
inline Named_polytopes name_polytopes(std::vector<Faces> meshes, const std::vector<internal::Input_file>& files,
                                      const Read_options& options, bool takes_hull) {
  Named_polytopes result{std::move(meshes), {}, {}};
  Refused_parts refused;
  std::size_t edge_count = 0;
  for (std::size_t number = 0; number < files.size(); ++number) {
    const internal::Input_file& file = files[number];
    const Faces& mesh = result.meshes[number];
    const std::vector<Polytopes::Part> parts = Polytopes::parts_of(mesh);
    for (std::size_t k = 0; k < parts.size(); ++k) {
      const std::string part = "part " + std::to_string(k + 1) + " of " + std::to_string(parts.size());
      try {
        result.polytopes.add(mesh.points(), parts[k], takes_hull, part);
      } catch (const Flat_polytope& error) {
        refused.add_flat(file.name, error.what());
      } catch (const std::invalid_argument& error) {
        refused.add_mendable(file.name, error.what());
      }
      if (!refused.empty()) continue;
      result.origins.push_back(file.name + ", " + part);
      edge_count += result.polytopes.edge_count(result.polytopes.size() - 1);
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

inline Named_polytopes read_polytopes(const std::vector<internal::Input_file>& files, const Read_options& options,
                                      bool takes_hull) {
  std::vector<Faces> meshes;
  for (internal::Polygon_soup& soup : read_polygon_soups(files, options)) meshes.emplace_back(std::move(soup));
  return name_polytopes(std::move(meshes), files, options, takes_hull);
}

} // namespace CGAL::Lines_through_segments::toolkit

#endif // LTS_TOOLKIT_READ_POLYTOPES_H
