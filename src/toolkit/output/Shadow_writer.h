// Shadows as a summary, CSV or JSON Lines.
#ifndef LTS_TOOLKIT_OUTPUT_SHADOW_WRITER_H
#define LTS_TOOLKIT_OUTPUT_SHADOW_WRITER_H

#include "Output_format.h"

#include <CGAL/Lines_through_segments_3/Face_shadow.h>
#include <CGAL/Lines_through_segments_3/Faces.h>

#include <iosfwd>

namespace CGAL::Lines_through_segments::toolkit {

// The light of one source on some faces together.
class Shadow_sum {
public:
  void add(const Face_shadow& face);
  bool empty() const { return !m_has_faces; }

  // Its numbers of source and face are 0.
  Face_shadow total() const;

  // Of each shade.
  const std::array<double, 3>& areas() const { return m_areas; }

private:
  std::array<double, 3> m_areas{};
  Approximate_point m_centroid{0, 0, 0};
  bool m_has_faces = false;
};

// Give `prepare` and `deliver` to a `Run`, and call `finish` after it.
class Shadow_writer {
public:
  struct Style {
    Output_format format = Output_format::SUMMARY;
    bool is_exact = false, is_by_group = false, names_edges = false;

    bool needs_regions() const { return format == Output_format::JSONL || (format == Output_format::CSV && is_exact); }
  };

  Shadow_writer(std::ostream& out, const Style& style, const Faces& scene);

  void prepare(Shadow_batch& batch) const;
  void deliver(const Shadow_batch& batch);
  void finish();

  // Of each shade, over all sources and faces.
  const std::array<double, 3>& areas() const { return m_whole.areas(); }

private:
  void append_regions(std::string& text, const Face_shadow& face) const;

  std::ostream& m_out;
  Style m_style;
  const Faces& m_scene;
  Shadow_sum m_whole;
  std::vector<Shadow_sum> m_groups; // under the source in hand
  std::size_t m_source = 0;
};

void write_shadow_summary(std::ostream& out, const std::array<double, 3>& areas);

} // namespace CGAL::Lines_through_segments::toolkit

#endif // LTS_TOOLKIT_OUTPUT_SHADOW_WRITER_H
