#include <toolkit/output/shadow_drawing.h>
#include <toolkit/shade_colours.h>
#include <toolkit/text.h>

#include <ostream>

namespace CGAL::Lines_through_segments::toolkit {
namespace {

class Shadow_svg {
public:
  explicit Shadow_svg(const Shadow_drawing& drawing) : m_drawing(drawing) {
    for (const auto& [paint, rings] : drawing.fills) m_box += box_of(rings);
    m_box += box_of(drawing.reguli.rings);
    if (m_box.xmin() > m_box.xmax()) m_box = {0, 0, 1, 0};
    // A lamp as wide as the sky would leave little room for the scene.
    if (const Bbox_2 both = m_box + box_of(drawing.lamp.rings); size_of(both) < 1.5 * size_of(m_box)) m_box = both;
    m_scale = (side - 2 * margin) / std::max(size_of(m_box), 1e-300);
    m_width = std::max(least_width, std::lround(m_box.x_span() * m_scale) + 2 * margin);
    m_height = std::lround(m_box.y_span() * m_scale) + 2 * margin + legend_height;
  }

  const std::string& document(const std::string& title, const std::vector<std::string>& names) {
    add(R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width=")",
        m_width / pixel, R"(" height=")", m_height / pixel, R"(" viewBox="0 0 )", m_width, " ", m_height,
        R"(" stroke-linejoin="round" stroke-linecap="round">)", "\n<title>", xml_text(title), "</title>\n",
        R"(<rect width="100%" height="100%" fill="white"/>)", "\n");
    // A renderer blends each polygon's rim with what is under it. So a fatter copy lies under them, and no seam shows.
    add(R"(<use xlink:href="#faces" stroke-width=")", pixel * 3 / 2, R"("/>)", "\n",
        R"(<g stroke-width="0"><g id="faces">)", "\n");
    faces(names);
    add("</g></g>\n");
    path(R"(id="edges" fill="none" stroke="#1d2030" stroke-width="16")", m_drawing.strokes, false);
    path(R"(id="regulus" fill="#8fe6f7" fill-opacity=".35")", m_drawing.reguli.rings, true);
    path(R"(id="rulings" fill="none" stroke="#00718c" stroke-width="14")", m_drawing.reguli.strokes, false);
    if (2 * size_of(box_of(m_drawing.lamp.rings)) < size_of(m_box)) // A larger one would veil the scene.
      path(R"(id="lamp" fill="white" fill-opacity=".5")", m_drawing.lamp.rings, true);
    path(R"(id="lamp-edges" fill="none" stroke="#e07b00" stroke-width="36")", m_drawing.lamp.strokes, false);
    path(R"(id="rails" fill="none" stroke="#e6007e" stroke-width="70")", m_drawing.rails, false);
    legend();
    add("</svg>\n");
    return m_text;
  }

private:
  static constexpr long pixel = 20, side = 1000 * pixel, margin = 12 * pixel;
  static constexpr long legend_height = 28 * pixel, least_width = 640 * pixel;

  static double size_of(const Bbox_2& box) { return std::max(box.x_span(), box.y_span()); }

  static Bbox_2 box_of(const std::vector<Picture_path>& paths) {
    Bbox_2 box;
    for (const Picture_path& path : paths)
      for (const Picture_point& p : path) box += p.bbox();
    return box;
  }

  static std::string colour(Shade shade, int relief) {
    const double share = double(relief) / Shadow_drawing::relief_levels;
    const double brightness = shade == Shade::UMBRA ? 0.95 + 0.45 * share : 0.74 + 0.26 * share; // Strokes must show.
    std::string text = "#";
    for (const int level : colour_of(shade))
      for (const long divisor : {16, 1}) text += "0123456789abcdef"[std::lround(level * brightness) / divisor % 16];
    return text;
  }

  void add_one(std::string_view text) { m_text += text; }
  void add_one(long number) { append_number(m_text, number); }

  template <class... Parts>
  void add(const Parts&... parts) {
    (add_one(parts), ...);
  }

  // XML parsers refuse an attribute of many megabytes, so a long list takes several elements. Holes follow their
  // outlines, and turn the other way.
  void path(const std::string& attributes, const std::vector<Picture_path>& paths, bool closes) {
    if (paths.empty()) return;
    const auto whole = [](double x) { return std::lround(std::clamp(x, -1e9, 1e9)); };
    const auto turns_left = [](const Picture_path& ring) {
      double area = 0;
      for (std::size_t k = 2; k < ring.size(); ++k) area += determinant(ring[k - 1] - ring[0], ring[k] - ring[0]);
      return area > 0;
    };
    add("<g ", attributes, R"(><path d=")");
    std::size_t start = m_text.size();
    for (const Picture_path& points : paths) {
      if (m_text.size() - start > 50000 && (!closes || turns_left(points)))
        add("\"/>\n<path d=\""), start = m_text.size();
      std::array<long, 2> last{};
      for (const Picture_point& p : points) {
        const std::array at{m_width / 2 + whole((p.x() - (m_box.xmin() + m_box.xmax()) / 2) * m_scale),
                            margin + whole((m_box.ymax() - p.y()) * m_scale)};
        if (&p == points.data() || at != last) add(&p == points.data() ? "M" : " ", at[0], " ", at[1]);
        last = at;
      }
      if (closes) add("z");
    }
    add("\"/></g>\n");
  }

  void faces(const std::vector<std::string>& names) {
    for (auto fill = m_drawing.fills.begin(); fill != m_drawing.fills.end();) {
      const std::size_t group = fill->first.group;
      add(names.at(group).empty() ? "<g>\n" : "<g><title>" + xml_text(names[group]) + "</title>\n");
      for (; fill != m_drawing.fills.end() && fill->first.group == group; ++fill) {
        const std::string paint = '"' + colour(fill->first.shade, fill->first.relief) + '"';
        path(std::string("class=\"")
                 .append(name_of(fill->first.shade))
                 .append("\" fill=")
                 .append(paint)
                 .append(" stroke=")
                 .append(paint),
             fill->second, true);
      }
      add("</g>\n");
    }
  }

  void legend() {
    long x = margin;
    const long y = m_height - legend_height;
    const auto entry = [&](std::string_view name, const std::string& paint) {
      add(R"(<rect x=")", x, R"(" y=")", y, R"(" width="320" height="320" fill=")", paint, R"("/><text x=")",
          x + 22 * pixel, R"(" y=")", y + 14 * pixel, R"(">)", name, "</text>\n");
      x += (40 + 10 * static_cast<long>(name.size())) * pixel;
    };
    add(R"(<g id="legend" font-family="sans-serif" font-size="320">)", "\n");
    for (const Shade shade : {Shade::LIT, Shade::PENUMBRA, Shade::UMBRA})
      if (std::any_of(m_drawing.fills.begin(), m_drawing.fills.end(),
                      [&](const auto& fill) { return fill.first.shade == shade; }))
        entry(name_of(shade), colour(shade, Shadow_drawing::relief_levels));
    if (!m_drawing.rails.empty()) entry("regulus", "#8fe6f7"), entry("its three edges", "#e6007e");
    add("</g>\n");
  }

  const Shadow_drawing& m_drawing;
  Bbox_2 m_box;
  double m_scale;
  long m_width, m_height;
  std::string m_text;
};

} // namespace

void write_shadow_svg(std::ostream& out, const Shadow_drawing& drawing, const std::string& title,
                      const std::vector<std::string>& group_names) {
  out << Shadow_svg(drawing).document(title, group_names);
}

} // namespace CGAL::Lines_through_segments::toolkit
