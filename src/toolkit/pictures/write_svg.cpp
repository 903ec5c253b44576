#include <toolkit/pictures/drawing.h>
#include <toolkit/pictures/write_svg.h>

#include <toolkit/text.h>

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <locale>
#include <ostream>
#include <set>
#include <sstream>
#include <stdexcept>
#include <string>

namespace CGAL::Lines_through_segments::internal {

namespace pictures {

using toolkit::xml_text;

inline std::string hex_color(std::uint32_t color) {
  std::string text = "#";
  for (int shift = 20; shift >= 0; shift -= 4) text += "0123456789abcdef"[color >> shift & 15];
  return text;
}

class Svg_writer {
public:
  Svg_writer(const Picture& picture, const Picture_window& window)
      : m_picture(picture), m_window(window),
        m_tracer(picture, window, 0.1 / side * (std::min)(window.max.x - window.min.x, window.max.y - window.min.y)) {
    m_out.imbue(std::locale::classic());
    m_out << std::fixed << std::setprecision(1);
    for (const Picture_face& face : picture.faces) m_counts.insert(face.generators.size());
  }

  std::string document(const std::string& title) {
    m_out << R"(<svg xmlns="http://www.w3.org/2000/svg" width="880" height="700" viewBox="0 0 880 700" )"
          << R"(font-family="sans-serif" font-size="13" stroke-linejoin="round">)"
          << "\n<title>" << xml_text(title) << "</title>\n"
          << R"(<defs><clipPath id="plot"><rect x=")" << left - overhang << R"(" y=")" << top - overhang
          << R"(" width=")" << side + 2 * overhang << R"(" height=")" << side + 2 * overhang << R"("/></clipPath>)"
          << '\n'
          << R"(<pattern id="hatch" width="8" height="8" patternUnits="userSpaceOnUse">)"
          << R"(<path d="M-2 2L2-2M0 8L8 0M6 10L10 6" stroke="#e8b400"/></pattern></defs>)" << '\n'
          << R"(<rect width="880" height="700" fill="white"/>)" << '\n';
    text({left, 26}, xml_text(title), R"(font-size="17")");
    axes();
    m_out << R"svg(<g clip-path="url(#plot)">)svg" << '\n';
    faces();
    edges();
    vertices();
    m_out << "</g>\n";
    legend();
    m_out << "</svg>\n";
    return m_out.str();
  }

private:
  static constexpr double left = 90, top = 46, side = 590, overhang = 6;
  static constexpr const char* frame_style = R"(fill="none" stroke="#888")";
  static constexpr const char* eligible_edge_style = R"(fill="none" stroke="#ffd83d" stroke-width="6")";
  static constexpr const char* eligible_face_style = R"svg(fill="url(#hatch)" fill-rule="evenodd")svg";
  static constexpr const char* overlap_style =
      R"(fill="none" stroke="#4b0082" stroke-width="3.5" stroke-dasharray="7 3")";
  static constexpr const char* eligible_vertex_style = R"(r="3" fill="#ffd83d" stroke="black")";

  using Points = std::vector<Picture_point>;

  static std::string arc_style(std::size_t segment) {
    return R"(fill="none" stroke-width="1.6" stroke=")" + hex_color(segment_color(segment)) + '"';
  }

  std::string face_style(std::size_t generators) const {
    return R"(fill-rule="evenodd" fill=")" + hex_color(face_color(generators, *m_counts.begin(), *m_counts.rbegin())) +
           '"';
  }

  Picture_point on_page(const Picture_point& p) const {
    return {left + side * (p.x - m_window.min.x) / (m_window.max.x - m_window.min.x),
            top + side * (m_window.max.y - p.y) / (m_window.max.y - m_window.min.y)};
  }

  Points on_page(Points points) const {
    for (Picture_point& p : points) p = on_page(p);
    return points;
  }

  static bool may_show(const Points& points) {
    const auto all = [&](const auto& is_beyond) { return std::all_of(points.begin(), points.end(), is_beyond); };
    return !all([](const auto& p) { return p.x < left - overhang; }) &&
           !all([](const auto& p) { return p.x > left + side + overhang; }) &&
           !all([](const auto& p) { return p.y < top - overhang; }) &&
           !all([](const auto& p) { return p.y > top + side + overhang; });
  }

  void text(const Picture_point& p, const std::string& markup, const char* style = "") {
    m_out << R"(<text x=")" << p.x << R"(" y=")" << p.y << R"(" )" << style << '>' << markup << "</text>\n";
  }

  void circle(const Picture_point& p, const std::string& style) {
    m_out << R"(<circle cx=")" << p.x << R"(" cy=")" << p.y << R"(" )" << style << "/>\n";
  }

  void path(const std::vector<Points>& parts, bool is_closed, const std::string& style) {
    m_out << R"(<path d=")";
    for (const Points& part : parts) {
      for (const Picture_point& p : part) m_out << (&p == &part.front() ? 'M' : 'L') << p.x << ' ' << p.y;
      if (is_closed) m_out << 'Z';
    }
    m_out << R"(" )" << style << "/>\n";
  }

  void faces() {
    for (const Picture_face& face : m_picture.faces) {
      std::vector<Points> cycles;
      cycles.reserve(face.cycles.size());
      for (const auto& cycle : face.cycles) cycles.push_back(on_page(m_tracer.polygon(cycle)));
      if (std::none_of(cycles.begin(), cycles.end(), may_show)) continue;
      if (face.generators.size() > *m_counts.begin()) path(cycles, true, face_style(face.generators.size()));
      if (face.is_eligible) path(cycles, true, eligible_face_style);
    }
  }

  // The segments of the pair bound the whole square, and get no colour.
  std::vector<std::size_t> drawn_inducers(const Picture_cell& cell) const {
    std::vector<std::size_t> inducers;
    for (const std::size_t segment : cell.inducers)
      if (std::count(m_picture.segments.begin(), m_picture.segments.end(), segment) == 0) inducers.push_back(segment);
    return inducers;
  }

  void edges() {
    std::vector<std::pair<const Picture_edge*, Points>> shown;
    for (const Picture_edge& edge : m_picture.edges)
      if (Points points = on_page(m_tracer.polyline(edge)); may_show(points))
        shown.emplace_back(&edge, std::move(points));
    for (const auto& [edge, points] : shown)
      if (edge->is_eligible) path({points}, false, eligible_edge_style);
    for (const auto& [edge, points] : shown) {
      const std::vector<std::size_t> inducers = drawn_inducers(*edge);
      m_shown_segments.insert(inducers.begin(), inducers.end());
      path({points}, false,
           inducers.empty()      ? frame_style
           : inducers.size() > 1 ? overlap_style
                                 : arc_style(inducers.front()));
    }
  }

  void vertices() {
    for (const Picture_vertex& vertex : m_picture.vertices) {
      const Picture_point p = on_page(vertex.point);
      if (!may_show({p})) continue;
      const std::vector<std::size_t> inducers = drawn_inducers(vertex);
      m_shown_segments.insert(inducers.begin(), inducers.end());
      if (!inducers.empty()) circle(p, R"(r="5" fill=")" + hex_color(segment_color(inducers.front())) + '"');
      if (vertex.is_eligible) circle(p, eligible_vertex_style);
      if (vertex.generators.empty() && !m_picture.is_spherical) circle(p, R"(r="4" fill="white" stroke="#888")");
    }
  }

  // About five round values in the range, with their labels.
  static std::vector<std::pair<double, std::string>> ticks(double low, double high) {
    const double power = std::pow(10, std::floor(std::log10((high - low) / 4))), steps = (high - low) / power;
    const double step = power * (steps > 20 ? 5 : steps > 8 ? 2 : 1);
    const int digits = static_cast<int>(std::log10((std::max)(std::abs(low), std::abs(high)) / power)) + 2;
    std::vector<std::pair<double, std::string>> result;
    for (int i = 0; i <= 10; ++i) {
      const double value = (std::ceil(low / step - 1e-6) + i) * step + 0.0;
      if (!(value <= high + step * 1e-6)) break;
      std::ostringstream label;
      label.imbue(std::locale::classic());
      label << std::setprecision(digits) << value;
      result.emplace_back(value, label.str());
    }
    return result;
  }

  void axes() {
    const double x_axis = top + side + overhang + 2, y_axis = left - overhang - 2;
    path({{{left, x_axis}, {left + side, x_axis}}, {{y_axis, top}, {y_axis, top + side}}}, false, frame_style);
    for (const auto& [value, label] : ticks(m_window.min.x, m_window.max.x)) {
      const double x = on_page(Picture_point{value, 0}).x;
      path({{{x, x_axis}, {x, x_axis + 4}}}, false, frame_style);
      text({x, x_axis + 18}, label, R"(text-anchor="middle" font-size="11")");
    }
    for (const auto& [value, label] : ticks(m_window.min.y, m_window.max.y)) {
      const double y = on_page(Picture_point{0, value}).y;
      path({{{y_axis - 4, y}, {y_axis, y}}}, false, frame_style);
      text({y_axis - 7, y + 4}, label, R"(text-anchor="end" font-size="11")");
    }
    const auto name = [&](std::size_t axis) {
      if (m_picture.is_spherical) return std::string(axis == 0 ? "y" : "z") + " of the unit direction";
      return std::string(axis == 0 ? "s" : "t") + ", along segment " + std::to_string(m_picture.segments.at(axis));
    };
    text({left + side / 2, x_axis + 42}, name(0), R"(text-anchor="middle")");
    text({-top - side / 2, 18}, name(1), R"svg(text-anchor="middle" transform="rotate(-90)")svg");
  }

  // Starts a row of the legend, and returns the middle of the place for its key.
  Picture_point row(const std::string& label) {
    m_legend_y += 18;
    text({left + side + 56, m_legend_y + 4}, label);
    return {left + side + 36, m_legend_y};
  }

  void line_row(const std::string& label, const std::string& style) {
    const Picture_point p = row(label);
    path({{{p.x - 12, p.y}, {p.x + 12, p.y}}}, false, style);
  }

  void box_row(const std::string& label, const std::string& style) {
    const Picture_point p = row(label);
    path({{{p.x - 12, p.y - 7}, {p.x + 12, p.y - 7}, {p.x + 12, p.y + 7}, {p.x - 12, p.y + 7}}}, true,
         style + R"( stroke="#888")");
  }

  void legend() {
    constexpr std::size_t most_shades = 7, most_segments = 19;
    circle(row("eligible vertex"), eligible_vertex_style);
    line_row("eligible edge", eligible_edge_style);
    box_row("eligible face", eligible_face_style);
    line_row("overlap", overlap_style);
    m_legend_y += 10;
    const std::vector<std::size_t> counts(m_counts.begin(), m_counts.end());
    const std::size_t shades = (std::min)(counts.size(), most_shades);
    for (std::size_t i = 0; i < shades; ++i) {
      const std::size_t count = counts[i == 0 ? 0 : i * (counts.size() - 1) / (shades - 1)];
      box_row(std::to_string(count) + (count == 1 ? " generator" : " generators"), face_style(count));
    }
    m_legend_y += 10;
    std::size_t listed = 0;
    for (const std::size_t segment : m_shown_segments)
      if (listed++ < most_segments) line_row("segment " + std::to_string(segment), arc_style(segment));
    if (listed > most_segments) row("and " + std::to_string(listed - most_segments) + " more");
  }

  const Picture& m_picture;
  Picture_window m_window;
  Tracer m_tracer;
  std::set<std::size_t> m_counts; // of the generators of faces
  std::set<std::size_t> m_shown_segments;
  double m_legend_y = top - 12;
  std::ostringstream m_out;
};

} // namespace pictures

void write_svg(std::ostream& out, const Picture& picture, const std::string& title,
               const std::optional<Picture_window>& window) {
  const Picture_window shown = window.value_or(picture.extent());
  for (const double size : {shown.max.x - shown.min.x, shown.max.y - shown.min.y})
    if (!std::isnormal(size) || size < 0)
      throw std::invalid_argument("the window must be finite, with each minimum below its maximum");
  out << pictures::Svg_writer(picture, shown).document(title);
}

} // namespace CGAL::Lines_through_segments::internal
