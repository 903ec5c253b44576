#ifndef LTS_TOOLKIT_READ_POLYTOPES_H
#define LTS_TOOLKIT_READ_POLYTOPES_H

#include <CGAL/Lines_through_segments_3/internal/io/read_files.h>
#include <CGAL/Lines_through_segments_3/internal/tangents/Polytope.h>

#include <stdexcept>
#include <string>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

struct Named_polytopes {
  std::vector<Polytope> polytopes;
  std::vector<std::string> origins; // the file and the part of each
};

// One polytope for each connected part of each file. Throws `Input_error`.
inline Named_polytopes read_polytopes(const std::vector<Input_file>& files, const Read_options& options,
                                      bool takes_hull) {
  Named_polytopes result;
  std::size_t edge_count = 0;
  for (const Input_file& file : files) {
    const Polygon_soup soup = read_polygon_soup(file, options);
    const std::vector<Polygons> parts = connected_parts(soup.faces, soup.wires);
    for (std::size_t k = 0; k < parts.size(); ++k) {
      const std::string part = "part " + std::to_string(k + 1) + " of " + std::to_string(parts.size());
      try {
        result.polytopes.push_back(make_polytope(soup.points, parts[k], takes_hull, part));
      } catch (const Flat_polytope& error) {
        throw Input_error(file.name, 0, error.what());
      } catch (const std::invalid_argument& error) {
        throw Input_error(file.name, 0, error.what() + std::string("; --hull takes its convex hull instead"));
      }
      result.origins.push_back(file.name + ", " + part);
      edge_count += result.polytopes.back().edges.size();
      if (edge_count > options.max_segments)
        throw Input_error(file.name, 0,
                          "the polytopes have more than " + std::to_string(options.max_segments) +
                              " edges; --max-segments lifts this limit");
    }
    // Open solids that touch along a rim make one part, and its hull would hide that.
    if (takes_hull && options.notice)
      options.notice(file.name + ": took the hull of " +
                     (parts.size() == 1 ? "its one connected part"
                                        : "each of its " + std::to_string(parts.size()) + " connected parts"));
  }
  return result;
}

} // namespace CGAL::Lines_through_segments::internal

#endif // LTS_TOOLKIT_READ_POLYTOPES_H
