#include "Shadows.h"

#include "exact_mesh.h"

#include <CGAL/Face_visibility_3.h>
#include <CGAL/Lines_through_segments_3/Cut_scene.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/number_text.h>
#include <toolkit/Sight_tally.h>
#include <toolkit/output/shadow_sights.h>
#include <toolkit/shade_colours.h>

namespace viewer {

struct Shadows::Exact {
  std::optional<Lts::Light> light;
  std::optional<CGAL::Face_visibility_3> visibility; // under a lamp or a face
  std::vector<Lts::Shadow_region<Lts::Rational_point>> regions;
  std::vector<std::array<std::size_t, 2>> sides;    // of the borders: a region, and its side
  std::vector<std::optional<Lts::Sighting>> sights; // for each face, with the verdicts
  std::optional<CGAL::Shadows_3> shadows;

  Lts::Sides which_sides = Lts::Sides::FRONT;
};

namespace {

constexpr const char* facing_notice =
    "Almost no light reaches the faces. If the normals point the wrong way, let both sides see.";

std::string text_of(const Lts::Rational_point& p) {
  using Lts::internal::input::number_text;
  return '(' + number_text(p.x()) + ", " + number_text(p.y()) + ", " + number_text(p.z()) + ')';
}

Shadows::Shade shown(Lts::Shade shade) { return static_cast<Shadows::Shade>(Lts::toolkit::shade_value(shade)); }

} // namespace

Shadows::Shadows(std::shared_ptr<const Mesh> mesh, Light light, const Goes_on& goes_on)
    : m_mesh(std::move(mesh)), m_light(std::move(light)), m_exact(std::make_shared<Exact>()) {
  const Mesh::Exact& model = m_mesh->exact();
  m_exact->which_sides = m_light.takes_both_sides ? Lts::Sides::BOTH : Lts::Sides::FRONT;
  if (m_light.kind == Light::FACE) {
    m_exact->visibility.emplace(model.scene, m_exact->which_sides);
    find_verdicts(goes_on);
  } else if (m_light.kind == Light::LAMP) {
    m_exact->light = Lts::Light::lamp(model.lamp);
    m_exact->visibility.emplace(model.scene, model.lamp, m_exact->which_sides);
    try {
      find_outlines(goes_on);
    } catch (const std::length_error& error) {
      m_shades.clear(), m_shares.clear(), m_borders.clear();
      find_verdicts(goes_on);
      m_notice = std::string("Each face has one shade, since ") + error.what();
    }
  } else {
    const Mesh::Point_text& text = m_light.point;
    const Lts::Rational_point p(parse_number(text[0]), parse_number(text[1]), parse_number(text[2]));
    const Lts::toolkit::Vector v = Lts::toolkit::Unit_frame::direction(p - CGAL::ORIGIN);
    m_exact->light = m_light.kind == Light::SUN ? Lts::Light::direction(p) : Lts::Light::point(p);
    m_point = m_light.kind == Light::SUN ? Vec{v.x(), v.y(), v.z()} : model.place(p);
    find_outlines(goes_on);
  }
}

void Shadows::find_outlines(const Goes_on& goes_on) {
  const Mesh::Exact& model = m_mesh->exact();
  Lts::Shadow_options options;
  options.sides = m_exact->which_sides;
  options.with_regions = options.skips_plain_faces = true;
  options.tolerance = Lts::Rational(model.radius) / 50000;
  const std::vector lights{m_exact->light.value()};
  const CGAL::Shadows_3& shadows = m_light.kind == Light::LAMP
                                       ? m_exact->shadows.emplace(model.scene, lights, options)
                                       : m_exact->shadows.emplace(model.in_the_dark(), lights, options);
  const auto add_borders = [&](std::size_t face, const Lts::Shadow_region<Lts::Rational_point>& region) {
    if (region.shade != Lts::Shade::LIT && (region.shade != Lts::Shade::UMBRA || m_light.kind != Light::LAMP)) return;
    for (std::size_t k = 0; k < region.sides.size(); ++k) {
      const Lts::Outline& side = region.sides[k];
      if (side.edges.empty()) continue;
      const std::vector<Lts::Rational_point>& ring = region.rings[side.ring];
      m_borders.push_back({face, shown(region.shade), side.kind == Lts::Outline_kind::REGULUS, {}});
      for (std::size_t i = 0; i <= side.count; ++i)
        m_borders.back().points.push_back(model.place(ring[(side.first + i) % ring.size()]));
      m_exact->sides.push_back({m_exact->regions.size(), k});
    }
    m_exact->regions.push_back(region);
  };
  Lts::Cut_scene cut(model.scene);
  std::vector<bool> is_cut(model.scene.size());
  Lts::Run<Lts::Shadow_batch> run;
  run.threads = 0;
  run.progress = goes_on;
  run.deliver = [&](const Lts::Shadow_batch& batch) {
    for (const Lts::Face_shadow& shadow : batch.faces) {
      const auto [lit, penumbra, umbra] = shadow.shares;
      m_shares.push_back({umbra, penumbra, lit});
      m_shades.push_back(lit + penumbra == 0 ? UMBRA : penumbra + umbra == 0 ? LIT : PENUMBRA);
      if (shadow.regions.empty()) continue;
      is_cut[shadow.face] = true;
      cut.add(shadow);
      for (const auto& region : shadow.regions) add_borders(shadow.face, region);
    }
  };
  face_shadows_3(shadows, run);
  if (m_shades.size() < is_cut.size()) return; // It was abandoned.
  for (const Mesh::Triangle& t : m_mesh->triangles())
    if (!is_cut[t.face]) m_pieces.push_back({t, m_shades[t.face]});
  for (const auto& [corners, face, shade] : cut.pieces()) {
    const Vec a = model.place(cut.points()[corners[0]]), b = model.place(cut.points()[corners[1]]),
              c = model.place(cut.points()[corners[2]]);
    m_pieces.push_back({{{a, b, c}, unit(cross(b - a, c - a)), face}, shown(shade)});
  }
  const bool is_dark = std::all_of(m_shades.begin(), m_shades.end(), [](Shade shade) { return shade == UMBRA; });
  if (is_dark && !m_light.takes_both_sides && m_light.kind != Light::SUN) m_notice = facing_notice;
}

void Shadows::find_verdicts(const Goes_on& goes_on) {
  const std::size_t face_count = m_mesh->faces().size();
  Lts::Pair_choice choice;
  if (m_light.kind == Light::FACE) {
    Lts::Pair_choice{false, {{0, m_light.face}}}.check(face_count, 1);
    for (std::size_t face = 0; face < face_count; ++face)
      if (face != m_light.face) choice.pairs.push_back({m_light.face, face});
  }
  m_exact->sights.resize(face_count);
  Lts::toolkit::Sight_tally tally(face_count, false);
  Lts::Run<Lts::Sight_batch> run;
  run.threads = 0;
  run.progress = goes_on;
  run.deliver = [&](const Lts::Sight_batch& batch) {
    tally.add(batch);
    for (const Lts::Sighting& pair : batch.sightings)
      if (pair.verdict != Lts::Verdict::HIDDEN) m_exact->sights[pair.second] = pair;
  };
  CGAL::visible_face_pairs_3(m_exact->visibility.value(), run, choice);
  for (std::size_t face = 0; face < face_count; ++face) m_shades.push_back(shown(tally.shade(face)));
  for (const Mesh::Triangle& t : m_mesh->triangles()) m_pieces.push_back({t, m_shades[t.face]});
  if (!m_light.takes_both_sides && 100 * tally.pairs_with_sights() < tally.pair_count()) m_notice = facing_notice;
}

unsigned Shadows::color_of(Shade shade) {
  const auto [red, green, blue] = Lts::toolkit::colour_of(shade == LIT     ? Lts::Shade::LIT
                                                          : shade == UMBRA ? Lts::Shade::UMBRA
                                                                           : Lts::Shade::PENUMBRA);
  return red << 16 | green << 8 | blue;
}

Shadows::Caster Shadows::caster_of(std::size_t border) const {
  const Mesh::Exact& model = m_mesh->exact();
  const auto& region = m_exact->regions[m_exact->sides.at(border)[0]];
  const Lts::Outline& side = region.sides[m_exact->sides[border][1]];
  const Lts::toolkit::Unit_frame frame(model.scene.points());
  const auto sights = sights_along(region, side, m_exact->light.value(), frame, 65);
  const auto shape_in = [&](const Placement& placement) {
    Shape shape;
    shape.is_ruled = true;
    for (const auto& sight : sights)
      shape.lines.push_back({placement.place(frame.point(sight.from)), placement.place(frame.point(sight.to))});
    return shape;
  };
  Caster caster{shape_in(model), {}, {}, {}, {}};
  Numbers numbers;
  for (const Lts::Rational_segment& edge : side.edges) {
    caster.text += (numbers.empty() ? "" : "; ") + std::to_string(numbers.size()) + ": " + text_of(edge[0]) +
                   (edge.is_degenerate() ? "" : " to " + text_of(edge[1]));
    caster.edges.push_back({model.place(edge[0]), model.place(edge[1])});
    numbers.push_back(numbers.size());
  }
  if (m_light.kind == Light::SUN) return caster;

  Input::Exact edges;
  edges.segments = side.edges;
  const auto input = std::make_shared<const Input>(std::move(edges));
  const Atlas atlas(input, {Question::ALL, 0, true});
  const Shape shape = shape_in(input->exact());
  const std::optional<std::size_t> apex = atlas.junction_on(shape, numbers, {});
  caster.chart = std::make_shared<const Chart>(apex ? atlas.of_junction(*apex) : atlas.of_pair(0, 1));
  caster.trace = caster.chart->trace_of(shape, numbers);
  return caster;
}

std::optional<Shadows::Sight> Shadows::sight_to(std::size_t face) const {
  if (m_shades.at(face) == UMBRA || m_light.kind == Light::SUN) return {};
  const Mesh::Exact& model = m_mesh->exact();
  std::optional<Lts::Rational_segment> sight;
  if (m_shares.empty()) {
    sight = m_exact->visibility.value().exact_sight(m_exact->sights[face].value());
  } else if (m_light.kind == Light::LAMP) {
    for (std::size_t source = 0; source < model.lamp.size() && !sight; ++source)
      sight = m_exact->visibility.value()(source, face).sight;
  } else {
    Lts::Face_shadow shadow = m_exact->shadows.value()(0, face);
    Lts::Cut_scene cut(model.scene);
    cut.add(shadow);
    for (const auto& [corners, same_face, shade] : cut.pieces())
      if (shade == Lts::Shade::LIT && !sight)
        sight.emplace(m_exact->light.value().position(),
                      centroid(cut.points()[corners[0]], cut.points()[corners[1]], cut.points()[corners[2]]));
  }
  if (!sight) return {};
  return Sight{{model.place(sight->source()), model.place(sight->target())},
               text_of(sight->source()) + " to " + text_of(sight->target())};
}

} // namespace viewer
