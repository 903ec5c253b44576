#include <CGAL/Lines_through_segments_3/internal/geometry/triangulate_face.h>
#include <CGAL/Spatial_sort_traits_adapter_3.h>
#include <CGAL/hilbert_sort.h>
#include <toolkit/output/shadow_view.h>

namespace CGAL::Lines_through_segments::toolkit {
namespace {

using Exact_vector = Rational_kernel::Vector_3;

Exact_vector towards_viewer(const Viewpoint& viewpoint, const Unit_frame& frame) {
  if (viewpoint.direction == NULL_VECTOR) throw std::invalid_argument("the direction of the view is zero");
  if (viewpoint.up == NULL_VECTOR) throw std::invalid_argument("the view's up is zero");
  if (viewpoint.direction) return *viewpoint.direction;
  if (viewpoint.eye && *viewpoint.eye != frame.centre()) return *viewpoint.eye - frame.centre();
  const Vector up = Unit_frame::direction(viewpoint.up.value_or(Exact_vector(0, 0, 1)));
  const Vector front = unit(cross_product(std::abs(up.x()) < 0.9 ? Vector(1, 0, 0) : Vector(0, 1, 0), up));
  const Vector v = 47 * cross_product(up, front) + 100 * front + 85 * up; // along no common angle
  return {std::round(v.x()), std::round(v.y()), std::round(v.z())};
}

// Neighbours have much the same blockers, which then stay in the cache.
std::vector<std::size_t> along_a_curve(const Faces& faces, const Vector* local) {
  using Kernel = Simple_cartesian<double>;
  using Item = std::pair<Kernel::Point_3, std::size_t>;
  std::vector<Item> items;
  items.reserve(faces.size());
  for (std::size_t face = 0; face < faces.size(); ++face)
    if (!faces.polygons()[face].empty()) items.emplace_back(ORIGIN + local[faces.polygons()[face][0]], face);
  hilbert_sort(items.begin(), items.end(), Spatial_sort_traits_adapter_3<Kernel, First_of_pair_property_map<Item>>());
  std::vector<std::size_t> order;
  order.reserve(items.size());
  for (const Item& item : items) order.push_back(item.second);
  return order;
}

} // namespace

Projection::Projection(const Viewpoint& viewpoint, const std::vector<Rational_point>& scene)
    : m_frame(scene), m_eye(Light::direction(towards_viewer(viewpoint, m_frame))) {
  const Exact_vector back = m_eye.position() - ORIGIN;
  const Exact_vector up =
      viewpoint.up.value_or(back.x() == 0 && back.y() == 0 ? Exact_vector(0, 1, 0) : Exact_vector(0, 0, 1));
  m_right = Unit_frame::direction(cross_product(up, back));
  if (m_right == NULL_VECTOR) throw std::invalid_argument("the view's up is parallel to its direction");
  m_back = Unit_frame::direction(back);
  m_up = cross_product(m_back, m_right);
  if (!viewpoint.eye) return;
  m_eye = Light::camera(*viewpoint.eye, -back, up, 90, 75);
  m_position = m_frame(*viewpoint.eye);
  if (!(m_position.squared_length() < 1e18))
    throw std::invalid_argument("the eye is too far from the scene for a perspective; give a direction of view");
}

Picture_point Projection::operator()(const Vector& p) const {
  const Vector v = p - m_position;
  const double depth = m_eye.kind() == Light::CAMERA ? std::max(-v * m_back, 1e-12) : 1;
  return {v * m_right / depth, v * m_up / depth};
}

Picture_path Projection::path(const std::vector<Rational_point>& points, Sign facing) const {
  Picture_path result;
  result.reserve(points.size());
  for (const Rational_point& p : points) result.push_back((*this)(m_frame(p)));
  if (facing == NEGATIVE) std::reverse(result.begin(), result.end());
  return result;
}

// Each double is off by under 8 u of itself. So a difference is off by under 10 u `size`, and the six products of the
// volume with their own rounding by far under 2^-42 of the product of the sizes.
Sign Projection::facing(const std::array<const Rational_point*, 3>& exact, const std::array<Vector, 3>& local) const {
  const bool is_parallel = m_eye.kind() == Light::DIRECTION;
  const auto norm = [](const Vector& v) { return std::abs(v.x()) + std::abs(v.y()) + std::abs(v.z()); };
  const double size = 1 + norm(local[0]) + norm(local[1]) + norm(local[2]);
  const double volume =
      determinant(local[1] - local[0], local[2] - local[0], is_parallel ? m_back : m_position - local[0]);
  if (std::abs(volume) > 0x1p-42 * size * size * (size + norm(m_position))) return CGAL::sign(volume);
  return orientation(*exact[1] - *exact[0], *exact[2] - *exact[0],
                     m_eye.position() - (is_parallel ? Rational_point(ORIGIN) : *exact[0]));
}

double Projection::relief(const Vector& normal) const {
  return std::max(0.0, normal * unit(0.5 * m_up + 0.8 * m_back - 0.25 * m_right));
}

std::size_t Triangle_view::add(const Faces& faces) {
  const std::size_t first = m_triangles.size(), offset = m_points.size();
  m_points.insert(m_points.end(), faces.points().begin(), faces.points().end());
  for (const Rational_point& p : faces.points()) m_local.push_back(m_projection->frame()(p));
  internal::Triangulation cut;
  for (const std::size_t face : along_a_curve(faces, m_local.data() + offset)) {
    const std::vector<std::size_t>& corners = faces.polygons()[face];
    cut.triangles.clear();
    if (corners.size() == 3)
      cut.triangles.push_back({corners[0], corners[1], corners[2]});
    else
      internal::triangulate_face(faces.points(), corners, cut);
    for (const auto& [a, b, c] : cut.triangles) m_triangles.push_back({{offset + a, offset + b, offset + c}, face});
  }
  m_points.insert(m_points.end(), cut.crossings.begin(), cut.crossings.end());
  for (const Rational_point& p : cut.crossings) m_local.push_back(m_projection->frame()(p));
  for (std::size_t k = first; k < m_triangles.size(); ++k) {
    Triangle& t = m_triangles[k];
    const auto& [a, b, c] = t.corners;
    t.normal = unit(cross_product(m_local[b] - m_local[a], m_local[c] - m_local[a]));
    t.facing = m_projection->facing({&m_points[a], &m_points[b], &m_points[c]}, {m_local[a], m_local[b], m_local[c]});
  }
  return first;
}

void Triangle_view::remove_backs() {
  const auto is_back = [](const Triangle& t) { return t.facing == NEGATIVE; };
  m_triangles.erase(std::remove_if(m_triangles.begin(), m_triangles.end(), is_back), m_triangles.end());
}

std::vector<Triangle_view::Seen> Triangle_view::look(const Run_options& run, std::size_t first) {
  std::vector<std::array<std::size_t, 3>> corners;
  corners.reserve(m_triangles.size());
  for (const Triangle& t : m_triangles) corners.push_back(t.corners);
  Shadow_options options;
  options.sides = Sides::BOTH;
  options.with_regions = options.skips_plain_faces = true;
  options.wants_face = [first](std::size_t triangle) { return triangle >= first; };
  m_sight.emplace(Faces(m_points, corners), std::vector{m_projection->eye()}, options);
  std::vector<Seen> result;
  const auto keep = [&](const Face_shadow& shadow) {
    if (shadow.share(Shade::LIT) == 0) return;
    result.push_back({shadow.face, shadow.share(Shade::LIT), {}});
    if (shadow.share(Shade::UMBRA) == 0) return;
    for (const Shadow_region<Rational_point>& region : shadow.regions)
      if (region.shade == Shade::LIT) result.back().regions.push_back(region);
  };
  const auto keep_all = [&](const Shadow_batch& batch) { std::for_each(batch.faces.begin(), batch.faces.end(), keep); };
  face_shadows_3(*m_sight, {run, {}, keep_all});
  return result;
}

// A side needs no stroke if some neighbour carries the surface on, without a crease and without turning it over.
std::vector<Triangle_view::Sides_to_stroke> Triangle_view::features(const std::vector<Seen>& seen) const {
  constexpr double cosine_of_crease = 0.8;
  std::vector<std::size_t> starts(m_points.size() + 1), around(3 * m_triangles.size());
  for (const Triangle& t : m_triangles)
    for (const std::size_t corner : t.corners) ++starts[corner];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  for (std::size_t k = 0; k < around.size(); ++k) around[--starts[m_triangles[k / 3].corners[k % 3]]] = k;

  const auto goes_on = [&](const Triangle& t, std::size_t from, std::size_t to, int sense) {
    if (starts[from + 1] - starts[from] > starts[to + 1] - starts[to]) std::swap(from, to), sense = -sense;
    for (std::size_t k = starts[from]; k < starts[from + 1]; ++k) {
      const Triangle& u = m_triangles[around[k] / 3];
      const std::size_t at = around[k] % 3;
      const int agrees = sense * (u.corners[(at + 2) % 3] == to ? 1 : u.corners[(at + 1) % 3] == to ? -1 : 0);
      if (agrees * u.facing == t.facing && (u.face == t.face || agrees * (u.normal * t.normal) > cosine_of_crease))
        return true;
    }
    return false;
  };
  std::vector<Sides_to_stroke> result(seen.size());
  for (std::size_t i = 0; i < seen.size(); ++i) {
    const Triangle& t = m_triangles[seen[i].triangle];
    for (std::size_t k = 0; k < 3; ++k) result[i][k] = !goes_on(t, t.corners[k], t.corners[(k + 1) % 3], 1);
  }
  return result;
}

std::vector<Shadow_region<Rational_point>> Triangle_view::regions(const Seen& seen) const {
  if (!seen.regions.empty()) return seen.regions;
  const auto& [a, b, c] = m_triangles[seen.triangle].corners;
  return {{Shade::LIT, {{m_points[a], m_points[b], m_points[c]}}, {{0, 0}, {0, 1}, {0, 2}}}};
}

std::vector<Picture_path> Triangle_view::rings(const Seen& seen) const {
  const Projection& project = *m_projection;
  const Sign facing = m_triangles[seen.triangle].facing;
  auto [a, b, c] = m_triangles[seen.triangle].corners;
  if (facing == NEGATIVE) std::swap(b, c);
  if (seen.regions.empty()) return {{project(m_local[a]), project(m_local[b]), project(m_local[c])}};
  std::vector<Picture_path> result;
  for (const Shadow_region<Rational_point>& region : seen.regions)
    for (const std::vector<Rational_point>& ring : region.rings) result.push_back(project.path(ring, facing));
  return result;
}

void Triangle_view::append_strokes(const Seen& seen, const Sides_to_stroke& sides,
                                   std::vector<Picture_path>& strokes) const {
  const Projection& project = *m_projection;
  const auto corner = [&](std::size_t k) { return m_triangles[seen.triangle].corners[k % 3]; };
  for (std::size_t k = 0; k < 3 && seen.regions.empty(); ++k)
    if (sides[k]) strokes.push_back({project(m_local[corner(k)]), project(m_local[corner(k + 1)])});
  for (const Shadow_region<Rational_point>& region : seen.regions)
    for (const Outline& side : region.sides) {
      const std::vector<Rational_point>& ring = region.rings[side.ring];
      const Rational_point &p = ring[side.first], &q = ring[(side.first + 1) % ring.size()];
      bool is_stroked = side.kind == Outline_kind::CUT;
      for (std::size_t k = 0; k < 3 && side.kind == Outline_kind::RIM && !is_stroked; ++k) {
        const Rational_point &a = m_points[corner(k)], &b = m_points[corner(k + 1)];
        is_stroked = sides[k] && collinear(a, b, p) && collinear(a, b, q);
      }
      if (is_stroked) strokes.push_back(project.path({p, q}));
    }
}

} // namespace CGAL::Lines_through_segments::toolkit
