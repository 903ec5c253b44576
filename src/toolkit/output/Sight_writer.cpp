#include <CGAL/Lines_through_segments_3/internal/io/json_text.h>
#include <toolkit/output/Sight_writer.h>

#include <algorithm>
#include <cmath>
#include <ostream>

namespace CGAL::Lines_through_segments::internal {
namespace {

bool is_finite(const Approximate_point& p) {
  return std::isfinite(p.x()) && std::isfinite(p.y()) && std::isfinite(p.z());
}

// The six coordinates, with `between_ends` in place of the middle comma.
void append_sight(std::string& text, const Sight_scene& scene, const Clear_sight& sight, bool is_exact,
                  const char* quote, const char* between_ends) {
  const auto append_all = [&](const auto& segment, const auto& append) {
    for (int k = 0; k < 6; ++k) {
      if (k > 0) text += k == 3 ? between_ends : ",";
      append(segment[k / 3][k % 3]);
    }
  };
  if (is_exact)
    return append_all(exact_sight(scene, sight), [&](const Rational& x) {
      append_exact(text += quote, x);
      text += quote;
    });
  if (const Approximate_segment near = rounded_sight(scene, sight); is_finite(near[0]) && is_finite(near[1]))
    return append_all(near, [&](double x) { append_number(text, x); });
  append_all(exact_sight(scene, sight), [&](const Rational& x) { append_decimal(text, Algebraic(x)); });
}

template <class Numbers>
void append_spaced(std::string& text, const Numbers& numbers) {
  for (const auto number : numbers) {
    if (!text.empty() && text.back() != '\n') text += ' ';
    append_number(text, number);
  }
}

class Shaded_scene {
public:
  Shaded_scene(const Polygon_soup& scene, const Sight_tally& tally) : m_scene(scene), m_tally(tally) {
    for (std::size_t face = 0; face < scene.faces.size(); ++face) {
      m_most_seen = std::max(m_most_seen, tally.seen_by(face));
      m_most_corners = std::max(m_most_corners, scene.faces[face].size());
      m_corner_count += scene.faces[face].size();
    }
  }

  const std::string& ply() {
    m_text = "ply\nformat ascii 1.0\n";
    if (!m_tally.is_mutual()) m_text += "comment shade: 0 umbra, 1 penumbra, 2 lit\n";
    m_text += "element vertex " + std::to_string(m_scene.points.size()) +
              "\nproperty double x\nproperty double y\nproperty double z\nelement face " + face_count() +
              "\nproperty list " + (m_most_corners > 255 ? "uint" : "uchar") +
              " int vertex_indices\nproperty uchar red\nproperty uchar green\nproperty uchar blue\nproperty int sees\n";
    m_text += m_tally.is_mutual() ? "end_header\n" : "property uchar shade\nend_header\n";
    add_points();
    add_rows([&](std::size_t face) {
      add_corners(face);
      append_spaced(m_text, colour(face));
      append_number(m_text += ' ', m_tally.seen_by(face));
      if (!m_tally.is_mutual()) append_number(m_text += ' ', static_cast<int>(m_tally.shade(face)));
    });
    return m_text;
  }

  const std::string& vtk() {
    m_text = "# vtk DataFile Version 4.2\n";
    m_text += m_tally.is_mutual() ? "sees: the number of faces seen" : "shade: 0 umbra, 1 penumbra, 2 lit";
    m_text += "\nASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS " + std::to_string(m_scene.points.size()) + " double\n";
    add_points();
    m_text += "CELLS " + face_count() + ' ' + std::to_string(m_scene.faces.size() + m_corner_count) + '\n';
    add_rows([&](std::size_t face) { add_corners(face); });
    m_text += "CELL_TYPES " + face_count() + '\n';
    add_rows([&](std::size_t face) { m_text += m_scene.faces[face].size() == 3 ? '5' : '7'; }); // triangle, polygon
    m_text += "CELL_DATA " + face_count() + '\n';
    if (!m_tally.is_mutual()) {
      m_text += "SCALARS shade int 1\nLOOKUP_TABLE default\n";
      add_rows([&](std::size_t face) { append_number(m_text, static_cast<int>(m_tally.shade(face))); });
    }
    m_text += "SCALARS sees int 1\nLOOKUP_TABLE default\n";
    add_rows([&](std::size_t face) { append_number(m_text, m_tally.seen_by(face)); });
    m_text += "SCALARS colour unsigned_char 3\nLOOKUP_TABLE default\n";
    add_rows([&](std::size_t face) { append_spaced(m_text, colour(face)); });
    return m_text;
  }

private:
  std::string face_count() const { return std::to_string(m_scene.faces.size()); }

  std::array<int, 3> colour(std::size_t face) const {
    if (!m_tally.is_mutual()) return colour_of(m_tally.shade(face));
    const double share = static_cast<double>(m_tally.seen_by(face)) / static_cast<double>(m_most_seen);
    std::array<int, 3> mixed = colour_of(Shade::UMBRA);
    for (std::size_t k = 0; k < 3; ++k) mixed[k] += static_cast<int>(share * (colour_of(Shade::LIT)[k] - mixed[k]));
    return mixed;
  }

  void add_points() {
    for (const Rational_point& point : m_scene.points) {
      const Approximate_point p = rounded(point);
      if (!is_finite(p)) throw std::range_error("the scene is beyond the range of doubles; use jsonl or csv");
      append_spaced(m_text, std::array{p.x(), p.y(), p.z()});
      m_text += '\n';
    }
  }

  void add_corners(std::size_t face) {
    append_number(m_text, m_scene.faces[face].size());
    append_spaced(m_text, m_scene.faces[face]);
  }

  template <class Append>
  void add_rows(const Append& append) {
    for (std::size_t face = 0; face < m_scene.faces.size(); ++face) {
      append(face);
      m_text += '\n';
    }
  }

  const Polygon_soup& m_scene;
  const Sight_tally& m_tally;
  std::uint64_t m_most_seen = 1;
  std::size_t m_most_corners = 0, m_corner_count = 0;
  std::string m_text;
};

} // namespace

Sight_writer::Sight_writer(std::ostream& out, Sight_format format, bool is_exact, const Sight_scene& scene,
                           std::size_t face_count, std::optional<std::size_t> source_count)
    : m_out(out), m_format(format), m_is_exact(is_exact), m_scene(scene), m_face_count(face_count),
      m_source_count(source_count) {
  if (format == Sight_format::CSV) out << "i,j,verdict,x1,y1,z1,x2,y2,z2\n";
}

void Sight_writer::prepare(Sight_batch& batch) const {
  std::string& text = batch.text;
  for (const auto& [first, second, verdict, faces, sight] : batch.sightings) {
    if (verdict == Verdict::HIDDEN) continue;
    if (m_format == Sight_format::MTX) {
      // A symmetric matrix lists its lower triangle.
      const std::size_t row = m_source_count ? first : second, column = m_source_count ? second : first;
      append_spaced(text, std::array{row + 1, column + 1, static_cast<std::size_t>(verdict)});
      text += '\n';
      continue;
    }
    const bool is_json = m_format == Sight_format::JSONL;
    append_number(text += is_json ? R"({"faces":[)" : "", first);
    append_number(text += ',', second);
    text.append(is_json ? R"(],"verdict":")" : ",").append(name_of(verdict)).append(is_json ? R"(","sight":[[)" : ",");
    append_sight(text, m_scene, sight, m_is_exact, is_json ? "\"" : "", is_json ? "],[" : ",");
    text += is_json ? "]]}\n" : "\n";
  }
}

void Sight_writer::deliver(const Sight_batch& prepared) {
  if (prepared.text.empty()) return;
  if (m_format != Sight_format::MTX) {
    m_out << prepared.text;
    return;
  }
  m_entries.append(prepared.text);
  m_entry_count += std::count(prepared.text.begin(), prepared.text.end(), '\n');
}

void Sight_writer::finish() {
  if (m_format != Sight_format::MTX) return;
  std::string head = "%%MatrixMarket matrix coordinate integer ";
  head.append(m_source_count ? "general" : "symmetric").append("\n% 1 partial, 2 full\n");
  append_spaced(head, std::array{m_source_count.value_or(m_face_count), m_face_count, m_entry_count});
  m_out << head << '\n';
  m_entries.for_each_block([&](const std::string& block) { m_out << block; });
}

void write_summary(std::ostream& out, const Sight_tally& tally) {
  for (const Verdict verdict : {Verdict::HIDDEN, Verdict::PARTIAL, Verdict::FULL})
    out << name_of(verdict) << ' ' << std::to_string(tally.count(verdict)) << '\n';
}

void write_shaded_scene(std::ostream& out, Sight_format format, const Polygon_soup& scene, const Sight_tally& tally) {
  Shaded_scene shaded(scene, tally);
  out << (format == Sight_format::PLY ? shaded.ply() : shaded.vtk());
}

} // namespace CGAL::Lines_through_segments::internal
