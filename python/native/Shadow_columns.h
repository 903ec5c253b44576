#ifndef LTS_PYTHON_SHADOW_COLUMNS_H
#define LTS_PYTHON_SHADOW_COLUMNS_H

#include "arrays.h"

#include <toolkit/output/Shadow_writer.h>
#include <toolkit/shade_colours.h>

namespace lts::python {

// Gathers the shares in arrays with a row for each source, and a column for each face or group.
class Shadow_columns {
public:
  struct Wishes {
    bool is_by_group, is_exact, has_regions;
  };

  Shadow_columns(const Faces& scene, const Wishes& wishes)
      : m_scene(scene), m_wishes(wishes), m_areas(wishes.is_by_group ? scene.group_names().size() : scene.size()),
        m_groups(wishes.is_by_group ? m_areas.size() : 0) {}

  void prepare(Shadow_batch&) const {}

  void deliver(const Shadow_batch& batch) {
    for (const Face_shadow& face : batch.faces) {
      reach(face.source + 1);
      m_is_row_whole = face.face + 1 == m_scene.size();
      if (m_wishes.has_regions)
        for (const Shadow_region<Rational_point>& region : face.regions) add(face, region);
      if (!m_wishes.is_by_group) {
        store(face, face.face);
        continue;
      }
      m_groups[m_scene.group_of(face.face)].add(face);
      for (std::size_t k = 0; m_is_row_whole && k < m_groups.size(); ++k)
        store(std::exchange(m_groups[k], {}).total(), k);
    }
  }

  // Makes rows, of zeros, for all sources before that one.
  void reach(std::size_t source) {
    if (source == m_end) return;
    m_end = source;
    const std::size_t size = 3 * (m_end - m_first) * m_areas.size();
    m_wishes.is_exact ? m_part.exact_shares.resize(size, "0") : m_part.shares.resize(size);
    m_part.centroids.resize(size, std::numeric_limits<double>::quiet_NaN());
  }

  // The rows that are ready.
  std::size_t size() const { return m_is_row_whole ? m_end - m_first : 0; }

  // Needs the GIL.
  py::tuple release() {
    Part part = std::exchange(m_part, {});
    const auto numbers = [&](std::vector<double>& rounded, std::vector<std::string>& exact) {
      return m_wishes.is_exact ? Numbers(std::move(exact)) : Numbers(to_array(std::move(rounded)));
    };
    return py::make_tuple(std::exchange(m_first, m_end), to_array(std::vector(m_areas)),
                          numbers(part.shares, part.exact_shares), to_array(std::move(part.centroids)),
                          to_array(std::move(part.layout)), numbers(part.points, part.exact_points));
  }

private:
  struct Part {
    std::vector<double> shares, centroids, points;
    std::vector<std::string> exact_shares, exact_points;
    std::vector<std::int64_t> layout; // of the regions, as `_regions` in _shadows.py reads it
  };

  void store(const Face_shadow& shadow, std::size_t column) {
    const std::size_t at = 3 * ((m_end - 1 - m_first) * m_areas.size() + column);
    m_areas[column] = shadow.area;
    for (int k = 0; k < 3; ++k) {
      if (!m_wishes.is_exact)
        m_part.shares[at + k] = shadow.shares[k];
      else if (shadow.exact_shares)
        m_part.exact_shares[at + k] = hexadecimal((*shadow.exact_shares)[k]);
      if (shadow.lit_centroid) m_part.centroids[at + k] = (*shadow.lit_centroid)[k];
    }
  }

  void add(const Rational_point& p) {
    for (int k = 0; k < 3; ++k)
      m_wishes.is_exact ? m_part.exact_points.push_back(hexadecimal(p[k]))
                        : m_part.points.push_back(internal::nearest_double(p[k]));
  }

  void add(const Face_shadow& face, const Shadow_region<Rational_point>& region) {
    const auto note = [&](auto... numbers) { (m_part.layout.push_back(static_cast<std::int64_t>(numbers)), ...); };
    note(face.source, face.face, toolkit::shade_value(region.shade), region.rings.size(), region.sides.size());
    for (const std::vector<Rational_point>& ring : region.rings) {
      note(ring.size());
      for (const Rational_point& p : ring) add(p);
    }
    for (const Outline& side : region.sides) {
      note(side.ring, side.first, side.count, side.kind, side.edges.size());
      for (const Rational_segment& edge : side.edges) add(edge.source()), add(edge.target());
    }
  }

  const Faces& m_scene;
  Wishes m_wishes;
  std::vector<double> m_areas;
  std::vector<toolkit::Shadow_sum> m_groups; // under the source in hand
  std::size_t m_first = 0, m_end = 0;        // the sources of this part
  bool m_is_row_whole = false;
  Part m_part;
};

} // namespace lts::python

#endif // LTS_PYTHON_SHADOW_COLUMNS_H
