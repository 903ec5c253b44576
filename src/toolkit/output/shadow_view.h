// What an eye sees of some triangles. The eye is one more light, and what it lights is visible.
#ifndef LTS_TOOLKIT_OUTPUT_SHADOW_VIEW_H
#define LTS_TOOLKIT_OUTPUT_SHADOW_VIEW_H

#include <CGAL/Shadows_3.h>
#include <toolkit/output/shadow_sights.h>

namespace CGAL::Lines_through_segments::toolkit {

using Picture_point = Simple_cartesian<double>::Point_2;
using Picture_path = std::vector<Picture_point>;

struct Viewpoint {
  // Towards the viewer. By default from the front right and above, or from the scene's centre to the `eye`.
  std::optional<Rational_kernel::Vector_3> direction;
  std::optional<Rational_point> eye;           // for a perspective
  std::optional<Rational_kernel::Vector_3> up; // by default z, or y for a view along z
};

class Projection {
public:
  // Throws `std::invalid_argument` if a direction is zero, or the two are parallel.
  Projection(const Viewpoint& viewpoint, const std::vector<Rational_point>& scene);

  const Unit_frame& frame() const { return m_frame; }
  const Light& eye() const { return m_eye; }

  // Of a point in the frame. The y axis points up.
  Picture_point operator()(const Vector& p) const;

  // A ring that is seen from behind is reversed, so that outlines turn left in the picture.
  Picture_path path(const std::vector<Rational_point>& points, Sign facing = POSITIVE) const;

  // Exactly whether the eye is in front of a triangle, whose corners are also given in the frame.
  Sign facing(const std::array<const Rational_point*, 3>& exact, const std::array<Vector, 3>& local) const;

  // From 0 to 1: how squarely a surface with that normal faces a light above the viewer's left shoulder.
  double relief(const Vector& normal) const;

private:
  Unit_frame m_frame;
  Light m_eye;
  Vector m_right, m_up, m_back, m_position = NULL_VECTOR;
};

class Triangle_view {
public:
  using Sides_to_stroke = std::array<bool, 3>; // side k starts at corner k

  struct Triangle {
    std::array<std::size_t, 3> corners;
    std::size_t face;
    Sign facing = ZERO; // positive if the eye is in front
    Vector normal = NULL_VECTOR;
  };

  struct Seen {
    std::size_t triangle;
    double share;
    std::vector<Shadow_region<Rational_point>> regions; // what is visible, unless all is
  };

  explicit Triangle_view(const Projection& projection) : m_projection(&projection) {}

  // Returns the number of the first new triangle. Those of one face follow each other.
  std::size_t add(const Faces& faces);
  void remove_backs();
  const std::vector<Triangle>& triangles() const { return m_triangles; }

  // In order. The triangles before `first` only hide.
  std::vector<Seen> look(const Run_options& run, std::size_t first = 0);

  // The triangles under the eye, as of the last look.
  const Shadows_3& sight() const { return m_sight.value(); }

  // The borders, silhouettes and creases of each of those triangles.
  std::vector<Sides_to_stroke> features(const std::vector<Seen>& seen) const;

  std::vector<Shadow_region<Rational_point>> regions(const Seen& seen) const;
  std::vector<Picture_path> rings(const Seen& seen) const;

  // Appends the visible parts of the chosen sides, and the lines along which other triangles pass through.
  void append_strokes(const Seen& seen, const Sides_to_stroke& sides, std::vector<Picture_path>& strokes) const;

private:
  const Projection* m_projection;
  std::vector<Rational_point> m_points;
  std::vector<Vector> m_local;
  std::vector<Triangle> m_triangles;
  std::optional<Shadows_3> m_sight;
};

} // namespace CGAL::Lines_through_segments::toolkit

#endif // LTS_TOOLKIT_OUTPUT_SHADOW_VIEW_H
