#include <CGAL/Lines_through_segments_3/internal/geometry/triangulate_face.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/rounding.h>
#include <toolkit/output/coloured_mesh.h>
#include <toolkit/text.h>

#include <climits>
#include <cmath>
#include <numeric>
#include <ostream>

namespace CGAL::Lines_through_segments::toolkit {
namespace {

using Polygon = std::vector<std::size_t>;

class Coloured_mesh_writer {
public:
  Coloured_mesh_writer(std::ostream& out, const std::vector<Rational_point>& points, const Face_paint& paint)
      : m_out(out), m_exact_points(points), m_paint(paint) {
    add_points(points);
    for (const Face_values& column : paint.values) m_columns.push_back(&column);
  }

  void write(Output_format format, const std::vector<Polygon>& faces) {
    // meshio refuses a PLY file with values on faces of several sizes.
    const auto is_quad = [&](const Polygon& face) { return is_convex_quad(face); };
    add_cells(faces, format != Output_format::PLY || std::all_of(faces.begin(), faces.end(), is_quad));
    if (format != Output_format::OBJ && m_corner_count + m_cells.size() > INT_MAX)
      throw std::range_error("the mesh is too large for one PLY or VTK file; use OBJ");
    format == Output_format::PLY ? write_ply() : format == Output_format::VTK ? write_vtk() : write_obj();
    m_out << m_text;
  }

private:
  struct Cell {
    std::size_t face, size;
    std::array<std::size_t, 4> corners;
  };

  void add_points(const std::vector<Rational_point>& points) {
    for (const Rational_point& point : points) {
      const Approximate_point& p = m_points.emplace_back(internal::rounded(point));
      if (!std::isfinite(p.x()) || !std::isfinite(p.y()) || !std::isfinite(p.z()))
        throw std::range_error("the scene is beyond the range of doubles; use jsonl or csv");
    }
  }

  // Rounding can only choose between two good pictures here.
  bool is_convex_quad(const Polygon& face) const {
    if (face.size() != 4) return false;
    const auto p = [&](std::size_t k) { return m_points[face[k % 4]]; };
    const auto turn = [&](std::size_t k) { return cross_product(p(k + 1) - p(k), p(k + 2) - p(k + 1)); };
    return turn(0) * turn(2) > 0 && turn(1) * turn(3) > 0;
  }

  // Viewers draw a polygon as a fan, and meshio drops all values of a VTK file that has one.
  void add_cells(const std::vector<Polygon>& faces, bool keeps_quads) {
    internal::Triangulation cut;
    for (std::size_t k = 0; k < faces.size(); ++k) {
      const Polygon& face = faces[k];
      cut.triangles.clear();
      if (keeps_quads && is_convex_quad(face)) {
        m_cells.push_back({k, 4, {face[0], face[1], face[2], face[3]}});
        continue;
      }
      if (face.size() > 3) internal::triangulate_face(m_exact_points, face, cut);
      // A face with no area keeps a cell, and so its values.
      if (cut.triangles.empty()) cut.triangles.push_back({face.at(0), face[1 % face.size()], face[2 % face.size()]});
      for (const auto& [a, b, c] : cut.triangles) m_cells.push_back({k, 3, {a, b, c}});
    }
    add_points(cut.crossings);
    for (const Cell& cell : m_cells) m_corner_count += cell.size;
    const auto numbers_faces = [](const Face_values* column) { return column->name == "face"; };
    if (m_cells.size() == faces.size() || std::any_of(m_columns.begin(), m_columns.end(), numbers_faces)) return;
    m_face_numbers.values.resize(faces.size());
    std::iota(m_face_numbers.values.begin(), m_face_numbers.values.end(), 0);
    m_columns.push_back(&m_face_numbers);
  }

  // Blender takes colours only from vertices, so each cell has its own. MeshLab calls a face's value its quality.
  void write_ply() {
    const std::string colour = "property uchar red\nproperty uchar green\nproperty uchar blue\n";
    m_out << "ply\nformat ascii 1.0\ncomment " << one_row_text(m_paint.legend) << "\nelement vertex "
          << std::to_string(m_corner_count) << "\nproperty double x\nproperty double y\nproperty double z\n"
          << colour << "element face " << cell_count() << "\nproperty list uchar int vertex_indices\n"
          << colour;
    for (const Face_values* column : m_columns) m_out << "property " << type_of(*column) << ' ' << column->name << '\n';
    m_out << (m_paint.values.empty() ? "" : "property float quality\n") << "end_header\n";
    for (const Cell& cell : m_cells)
      for (std::size_t k = 0; k < cell.size; ++k) add(m_points[cell.corners[k]]), add_colour(cell), end_row();
    std::size_t vertex = 0;
    for (const Cell& cell : m_cells) {
      add(cell.size);
      for (std::size_t k = 0; k < cell.size; ++k) add(vertex++);
      add_colour(cell);
      for (const Face_values* column : m_columns) add(*column, cell);
      if (!m_paint.values.empty()) add(m_paint.values[0], cell);
      end_row();
    }
  }

  // By default VTK reads only the first SCALARS, but all of a FIELD.
  void write_vtk() {
    m_text = "# vtk DataFile Version 4.2\n" + one_row_text(m_paint.legend) +
             "\nASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS " + std::to_string(m_points.size()) + " double\n";
    for (const Approximate_point& p : m_points) add(p), end_row();
    m_text += "CELLS " + cell_count() + ' ' + std::to_string(m_cells.size() + m_corner_count) + '\n';
    for (const Cell& cell : m_cells) {
      add(cell.size);
      for (std::size_t k = 0; k < cell.size; ++k) add(cell.corners[k]);
      end_row();
    }
    m_text += "CELL_TYPES " + cell_count() + '\n';
    for (const Cell& cell : m_cells) add(cell.size == 3 ? 5 : 9), end_row(); // VTK_TRIANGLE, VTK_QUAD
    m_text += "CELL_DATA " + cell_count() + '\n';
    const auto add_column = [&](const Face_values& column, const std::string& heading) {
      m_text += heading;
      for (const Cell& cell : m_cells) add(column, cell), end_row();
    };
    auto column = m_columns.begin();
    if (column != m_columns.end()) {
      const Face_values& first = **column++;
      add_column(first, "SCALARS " + first.name + ' ' + type_of(first) + " 1\nLOOKUP_TABLE default\n");
    }
    m_text += "FIELD values " + std::to_string(m_columns.end() - column + 1) + '\n';
    for (; column != m_columns.end(); ++column)
      add_column(**column, (*column)->name + " 1 " + cell_count() + ' ' + type_of(**column) + '\n');
    m_text += "colour 3 " + cell_count() + " unsigned_char\n";
    for (const Cell& cell : m_cells) add_colour(cell), end_row();
  }

  // A colour after a vertex needs no second file, as a material would.
  void write_obj() {
    m_text = "# " + one_row_text(m_paint.legend) + '\n';
    std::size_t vertex = 0;
    for (const Cell& cell : m_cells) {
      for (std::size_t k = 0; k < cell.size; ++k) {
        m_text += "v ";
        add(m_points[cell.corners[k]]);
        for (const int level : m_paint.colours[cell.face]) add(std::ceil(level * 1000 / 255.0) / 1000);
        end_row();
      }
      m_text += "f ";
      for (std::size_t k = 0; k < cell.size; ++k) add(++vertex);
      end_row();
    }
  }

  static std::string type_of(const Face_values& column) { return column.are_whole ? "int" : "double"; }
  std::string cell_count() const { return std::to_string(m_cells.size()); }

  template <class Number>
  void add(Number x) {
    append_number(m_text, x);
    m_text += ' ';
  }

  void add(const Approximate_point& p) { add(p.x()), add(p.y()), add(p.z()); }

  void add(const Face_values& column, const Cell& cell) {
    const double value = column.values[cell.face];
    column.are_whole ? add(std::llround(value)) : add(value);
  }

  void add_colour(const Cell& cell) {
    for (const int level : m_paint.colours[cell.face]) add(level);
  }

  void end_row() {
    m_text.back() = '\n';
    if (m_text.size() < 1U << 16U) return;
    m_out << m_text;
    m_text.clear();
  }

  std::ostream& m_out;
  const std::vector<Rational_point>& m_exact_points;
  const Face_paint& m_paint;
  std::vector<Approximate_point> m_points;
  std::vector<Cell> m_cells;
  std::size_t m_corner_count = 0;
  Face_values m_face_numbers{"face", true, {}};
  std::vector<const Face_values*> m_columns;
  std::string m_text;
};

} // namespace

Colour mixed(const Colour& from, const Colour& to, double share) {
  Colour colour = from;
  for (std::size_t k = 0; k < 3; ++k) colour[k] += static_cast<int>(std::clamp(share, 0.0, 1.0) * (to[k] - from[k]));
  return colour;
}

void write_coloured_mesh(std::ostream& out, Output_format format, const std::vector<Rational_point>& points,
                         const std::vector<Polygon>& faces, const Face_paint& paint) {
  Coloured_mesh_writer(out, points, paint).write(format, faces);
}

} // namespace CGAL::Lines_through_segments::toolkit
