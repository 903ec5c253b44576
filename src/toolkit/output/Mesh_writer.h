#ifndef LTS_TOOLKIT_OUTPUT_MESH_WRITER_H
#define LTS_TOOLKIT_OUTPUT_MESH_WRITER_H

#include <toolkit/output/Output_format.h>
#include <toolkit/output/Shape.h>
#include <toolkit/output/Spool.h>
#include <toolkit/text.h>

#include <ostream>

namespace CGAL::Lines_through_segments::toolkit {

// OBJ, PLY and VTK. They want counts first and kinds together, so shapes wait in a spool for each group.
class Mesh_writer {
public:
  Mesh_writer(std::ostream& out, const std::vector<Rational_segment>& input) : m_out(out) {
    Shape shape;
    std::string record;
    Bbox_3 box;
    for (const Rational_segment& segment : input) {
      shape.draw_input(segment);
      for (const auto& [x, y, z] : shape.vertices) box += Bbox_3(x, y, z, x, y, z);
      record.clear();
      shape.append_to(record);
      add(record);
    }
    double arm = 0;
    for (int axis = 0; axis < 3; ++axis) arm = (std::max)(arm, (box.max)(axis) / 50 - (box.min)(axis) / 50);
    if (arm > 0) m_arm = arm;
  }

  // May run beside any other call.
  template <class Batch>
  void encode(Batch& batch) const {
    Shape shape;
    batch.for_each([&](const auto& element) {
      shape.draw(element, m_arm);
      shape.append_to(batch.text);
    });
  }

  void add(std::string_view encoded) {
    for (Shape shape; !encoded.empty();) {
      const std::string_view record = shape.take_from(encoded);
      m_spools[shape.group].append(record);
      m_vertices += shape.vertices.size();
      m_edges += shape.edges.size();
      m_triangles += shape.triangles.size();
    }
  }

  void write(Output_format format) {
    if (format == Output_format::OBJ) write_obj();
    if (format == Output_format::PLY) write_ply();
    if (format == Output_format::VTK) write_vtk();
    flush();
  }

private:
  static const char* group_name(std::size_t group) {
    return group == Shape::input_group ? "input" : name_of(static_cast<Kind>(group));
  }

  // Okabe and Ito's palette, which readers with any colour vision can tell apart, and grey for the input.
  static const char* colour_of(const Shape& shape) {
    constexpr std::array<const char*, Shape::group_count> colours{" 0 114 178",  " 230 159 0",   " 0 158 115",
                                                                  " 86 180 233", " 204 121 167", " 213 94 0",
                                                                  " 240 228 66", " 64 64 64"};
    return colours[shape.group];
  }

  void flush() {
    m_out.write(m_text.data(), static_cast<std::streamsize>(m_text.size()));
    m_text.clear();
  }

  // `visit(shape, number of its first vertex)`, with the input first.
  template <class Visitor>
  void for_each_shape(const Visitor& visit) {
    Shape shape;
    std::size_t first = 0;
    for (std::size_t k = 0; k < Shape::group_count; ++k)
      m_spools[(Shape::input_group + k) % Shape::group_count].for_each_block([&](std::string_view block) {
        for (; !block.empty(); first += shape.vertices.size()) {
          shape.take_from(block);
          visit(shape, first);
        }
        flush();
      });
  }

  template <class Rows, class Offset>
  void add_rows(const char* before, const Rows& rows, Offset offset, const char* after = "") {
    for (const auto& row : rows) {
      m_text += before;
      for (std::size_t k = 0; k < row.size(); ++k) {
        if (k > 0) m_text += ' ';
        append_number(m_text, row[k] + offset);
      }
      m_text.append(after) += '\n';
    }
  }

  void add_count(const char* before, std::size_t count, const char* after) {
    m_text.append(before).append(std::to_string(count)).append(after);
  }

  // PLY and VTK number vertices with `int`.
  void check_size() const {
    if ((std::max)(m_vertices, 3 * m_edges + 4 * m_triangles) > 0x7fffffff)
      throw std::range_error("the answer is too large for one PLY or VTK file; use OBJ, or --shard");
  }

  void write_obj() {
    std::size_t group = Shape::group_count;
    for_each_shape([&](const Shape& shape, std::size_t first) {
      // Blender splits by `o`, and most other programs by `g`.
      if (std::exchange(group, shape.group) != shape.group)
        m_text.append("o ").append(group_name(group)).append("\ng ").append(group_name(group)) += '\n';
      add_rows("v ", shape.vertices, 0);
      add_rows("l ", shape.edges, first + 1);
      add_rows("f ", shape.triangles, first + 1);
    });
  }

  void write_ply() {
    check_size();
    const char* const colour = "property uchar red\nproperty uchar green\nproperty uchar blue\n";
    add_count("ply\nformat ascii 1.0\nelement vertex ", m_vertices,
              "\nproperty double x\nproperty double y\nproperty double z\n");
    m_text += colour;
    add_count("element face ", m_triangles, "\nproperty list uchar int vertex_indices\n");
    add_count("element edge ", m_edges, "\nproperty int vertex1\nproperty int vertex2\nend_header\n");
    for_each_shape([&](const Shape& shape, std::size_t) { add_rows("", shape.vertices, 0, colour_of(shape)); });
    for_each_shape([&](const Shape& shape, std::size_t first) { add_rows("3 ", shape.triangles, first); });
    for_each_shape([&](const Shape& shape, std::size_t first) { add_rows("", shape.edges, first); });
  }

  void write_vtk() {
    check_size();
    const std::size_t cells = m_edges + m_triangles;
    const auto repeat = [&](const std::string& row, std::size_t count) {
      while (count-- > 0) m_text.append(row) += '\n';
    };
    m_text += "# vtk DataFile Version 4.2\nkind:";
    for (std::size_t group = 0; group < Shape::group_count; ++group) {
      add_count(group == 0 ? " " : ", ", group, " ");
      m_text += group_name(group);
    }
    add_count("\nASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS ", m_vertices, " double\n");
    for_each_shape([&](const Shape& shape, std::size_t) { add_rows("", shape.vertices, 0); });
    add_count("CELLS ", cells, " ");
    add_count("", 3 * m_edges + 4 * m_triangles, "\n");
    for_each_shape([&](const Shape& shape, std::size_t first) {
      add_rows("2 ", shape.edges, first);
      add_rows("3 ", shape.triangles, first);
    });
    add_count("CELL_TYPES ", cells, "\n");
    for_each_shape([&](const Shape& shape, std::size_t) {
      repeat("3", shape.edges.size());     // VTK_LINE
      repeat("5", shape.triangles.size()); // VTK_TRIANGLE
    });
    add_count("CELL_DATA ", cells, "\nSCALARS kind int 1\nLOOKUP_TABLE default\n");
    for_each_shape([&](const Shape& shape, std::size_t) {
      repeat(std::to_string(shape.group), shape.edges.size() + shape.triangles.size());
    });
  }

  std::ostream& m_out;
  std::string m_text;
  double m_arm = 1;
  std::array<Spool, Shape::group_count> m_spools;
  std::size_t m_vertices = 0, m_edges = 0, m_triangles = 0;
};

} // namespace CGAL::Lines_through_segments::toolkit

#endif // LTS_TOOLKIT_OUTPUT_MESH_WRITER_H
