#include <CGAL/Lines_through_segments_3/Cut_scene.h>
#include <CGAL/Lines_through_segments_3/visible_regions.h>
#include <toolkit/output/shadow_drawing.h>

namespace CGAL::Lines_through_segments::toolkit {
namespace {

class Draughtsman {
public:
  Draughtsman(const Faces& scene, const Light& light, const Drawing_style& style, const Run_options& run)
      : m_scene(scene), m_light(light), m_style(style), m_run(run), m_projection(style.viewpoint, scene.points()) {}

  Shadow_drawing draw(Shadow_options options) {
    look();
    const std::vector<Triangle_view::Sides_to_stroke> features = m_view.features(m_seen);
    for (std::size_t k = 0; k < m_seen.size(); ++k) m_view.append_strokes(m_seen[k], features[k], m_drawing.strokes);

    options.with_regions = options.skips_plain_faces = true;
    const auto is_triangle = [](const std::vector<std::size_t>& corners) { return corners.size() == 3; };
    const bool shares_scene = m_light.kind() != Light::LAMP && m_view.triangles().size() == m_scene.size() &&
                              std::all_of(m_scene.polygons().begin(), m_scene.polygons().end(), is_triangle);
    std::vector<std::size_t> first_seen(m_scene.size(), m_seen.size()); // by the number that the light has for a face
    for (std::size_t k = m_seen.size(); k-- > 0;)
      first_seen[shares_scene ? m_seen[k].triangle : triangle(m_seen[k]).face] = k;
    options.wants_face = [&](std::size_t face) { return first_seen[face] < m_seen.size(); };
    Run<Shadow_batch> run{stage(0.5, 1), {}, {}};
    run.deliver = [&](const Shadow_batch& batch) {
      for (const Face_shadow& shadow : batch.faces) paint(shadow, first_seen[shadow.face]);
    };
    face_shadows_3(
        shares_scene ? Shadows_3(m_view.sight(), {m_light}, options) : Shadows_3(m_scene, {m_light}, options), run);
    if (m_light.kind() == Light::LAMP) draw_lamp(), draw_reguli();
    return std::move(m_drawing);
  }

private:
  using Seen = Triangle_view::Seen;
  using Region = Shadow_region<Rational_point>;

  struct Arc {
    double visible_length;
    std::vector<Grazing_sight> sights;
  };

  Run_options stage(double from, double to) const {
    Run_options run;
    run.threads = m_run.threads;
    if (m_run.progress)
      run.progress = [this, from, to](double done) { return m_run.progress(from + done * (to - from)); };
    return run;
  }

  const Triangle_view::Triangle& triangle(const Seen& seen) const { return m_view.triangles()[seen.triangle]; }

  // Twice the area in the picture.
  double area_of(const Triangle_view& view, const std::vector<Seen>& all, Sign facing) const {
    double sum = 0;
    for (const Seen& seen : all) {
      if (view.triangles()[seen.triangle].facing != facing) continue;
      for (const Picture_path& ring : view.rings(seen))
        for (std::size_t k = 2; k < ring.size(); ++k) sum += determinant(ring[k - 1] - ring[0], ring[k] - ring[0]);
    }
    return sum;
  }

  void look() {
    m_view.add(m_scene);
    if (m_style.backs == Drawing_style::SKIP) m_view.remove_backs();
    m_seen = m_view.look(stage(0, 0.4));
    if (m_style.backs != Drawing_style::AUTO) return;
    const double backs = area_of(m_view, m_seen, NEGATIVE);
    if (backs == 0 || backs < 9 * area_of(m_view, m_seen, POSITIVE)) return;
    Triangle_view fronts = m_view;
    fronts.remove_backs();
    std::vector<Seen> seen = fronts.look(stage(0.4, 0.5));
    if (2 * area_of(fronts, seen, POSITIVE) > backs) m_view = std::move(fronts), m_seen = std::move(seen);
  }

  std::vector<Picture_path>& fill(const Seen& seen, Shade shade) {
    const Triangle_view::Triangle& t = triangle(seen);
    const double relief = m_projection.relief(t.facing == POSITIVE ? t.normal : -t.normal);
    return m_drawing.fills[{t.facing == POSITIVE, m_scene.group_of(t.face), shade,
                            static_cast<int>(std::lround(relief * Shadow_drawing::relief_levels))}];
  }

  // `first` is the first of the face's triangles in `m_seen`.
  void paint(const Face_shadow& shadow, std::size_t first) {
    const std::size_t face = triangle(m_seen[first]).face;
    std::size_t past = first;
    while (past < m_seen.size() && triangle(m_seen[past]).face == face) ++past;
    if (const std::optional<Shade> shade = Cut_scene::only_shade(shadow)) {
      for (std::size_t k = first; k < past; ++k) append(m_view.rings(m_seen[k]), fill(m_seen[k], *shade));
      return;
    }
    const bool is_all_seen = m_scene.polygons()[face].size() == 3 && m_seen[first].regions.empty();
    for (const Sign facing : {NEGATIVE, POSITIVE}) { // A face that is not flat may show both sides.
      std::vector<Region> view;
      const Seen* model = nullptr;
      for (std::size_t k = first; k < past; ++k)
        if (triangle(m_seen[k]).facing == facing) model = &m_seen[k], append(m_view.regions(*model), view);
      if (model == nullptr) continue;
      const std::vector<Region> visible = is_all_seen ? shadow.regions : visible_regions(shadow.regions, view);
      for (const Region& region : visible)
        for (const auto& ring : region.rings) fill(*model, region.shade).push_back(m_projection.path(ring, facing));
      if (m_style.reguli > 0) keep_longest_arcs(shadow.regions, visible);
    }
  }

  template <class Item>
  static void append(std::vector<Item> items, std::vector<Item>& list) {
    std::move(items.begin(), items.end(), std::back_inserter(list));
  }

  template <class Visitor>
  static void for_each_arc(const std::vector<Region>& regions, const Visitor& visit) {
    for (const Region& region : regions)
      for (const Outline& side : region.sides) {
        if (region.shade != Shade::UMBRA || side.kind != Outline_kind::REGULUS) continue;
        std::vector<Rational_point> ends;
        for (const Rational_segment& edge : side.edges) ends.insert(ends.end(), {edge.source(), edge.target()});
        visit(region, side, ends);
      }
  }

  void keep_longest_arcs(const std::vector<Region>& regions, const std::vector<Region>& visible) {
    std::map<std::vector<Rational_point>, double> lengths;
    for_each_arc(visible, [&](const Region& region, const Outline& side, const std::vector<Rational_point>& ends) {
      const std::vector<Rational_point>& ring = region.rings[side.ring];
      const Picture_path chord = m_projection.path({ring[side.first], ring[(side.first + side.count) % ring.size()]});
      lengths[ends] += std::sqrt(squared_distance(chord[0], chord[1]));
    });
    for_each_arc(regions, [&](const Region& region, const Outline& side, const std::vector<Rational_point>& ends) {
      const double length = lengths[ends];
      if (length == 0 || (m_arcs.size() == m_style.reguli && length <= m_arcs.back().visible_length)) return;
      const auto place =
          std::find_if(m_arcs.begin(), m_arcs.end(), [&](const Arc& arc) { return arc.visible_length < length; });
      m_arcs.insert(place, {length, sights_along(region, side, m_light, m_projection.frame(), rulings)});
      if (m_arcs.size() > m_style.reguli) m_arcs.pop_back();
    });
  }

  void draw_lamp() {
    Triangle_view view = m_view;
    const std::size_t first = view.add(m_light.faces());
    const std::vector<Seen> seen = view.look(stage(1, 1), first);
    const std::vector<Triangle_view::Sides_to_stroke> features = view.features(seen);
    for (std::size_t k = 0; k < seen.size(); ++k) {
      append(view.rings(seen[k]), m_drawing.lamp.rings);
      view.append_strokes(seen[k], features[k], m_drawing.lamp.strokes);
    }
  }

  // Each is a grid of triangles whose first sides lie on the rulings.
  void draw_reguli() {
    if (m_arcs.empty()) return;
    std::vector<Rational_point> points;
    std::vector<std::array<std::size_t, 3>> triangles;
    for (const Arc& arc : m_arcs) {
      for (std::size_t row = 0; row < arc.sights.size(); ++row)
        for (std::size_t k = 0; k <= steps; ++k) {
          const Grazing_sight& sight = arc.sights[row];
          const std::size_t last = points.size();
          points.push_back(m_projection.frame().point(sight.from + (sight.to - sight.from) * (double(k) / steps)));
          if (row == 0 || k == 0) continue;
          triangles.push_back({last - 1, last, last - steps - 1});
          triangles.push_back({last - steps - 1, last - steps - 2, last - 1});
        }
      for (std::size_t k = 0; k < 3 && !arc.sights.empty(); ++k)
        m_drawing.rails.push_back(
            {m_projection(arc.sights.front().contacts.at(k)), m_projection(arc.sights.back().contacts.at(k))});
    }
    Triangle_view view = m_view;
    const std::size_t first = view.add(Faces(points, triangles));
    for (Seen& seen : view.look(stage(1, 1), first)) {
      append(view.rings(seen), m_drawing.reguli.rings);
      for (Region& region : seen.regions)
        for (Outline& side : region.sides)
          if (side.kind == Outline_kind::CUT) side.kind = Outline_kind::FAN; // The grid dips into what it touches.
      view.append_strokes(seen, {true, false, false}, m_drawing.reguli.strokes);
    }
  }

  static constexpr std::size_t rulings = 28, steps = 16;

  const Faces& m_scene;
  const Light& m_light;
  const Drawing_style& m_style;
  const Run_options& m_run;
  Projection m_projection;
  Triangle_view m_view{m_projection};
  std::vector<Seen> m_seen;

  std::vector<Arc> m_arcs; // the longest first
  Shadow_drawing m_drawing;
};

} // namespace

Shadow_drawing draw_shadows(const Faces& scene, const Light& light, const Shadow_options& options,
                            const Drawing_style& style, const Run_options& run) {
  return Draughtsman(scene, light, style, run).draw(options);
}

} // namespace CGAL::Lines_through_segments::toolkit
