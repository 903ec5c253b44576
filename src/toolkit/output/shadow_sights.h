// The sights that trace an outline, for drawing its fan or regulus.
#ifndef LTS_TOOLKIT_OUTPUT_SHADOW_SIGHTS_H
#define LTS_TOOLKIT_OUTPUT_SHADOW_SIGHTS_H

#include <CGAL/Lines_through_segments_3/Light.h>
#include <CGAL/Lines_through_segments_3/Shadow_region.h>

namespace CGAL::Lines_through_segments::toolkit {

using Vector = Simple_cartesian<double>::Vector_3;

inline Vector unit(const Vector& v) {
  const double length = std::hypot(v.x(), v.y(), v.z());
  return length > 0 ? v / length : v;
}

// Coordinates in which the box of some points is centred and at most 2 wide, so that doubles serve at any scale.
class Unit_frame {
public:
  explicit Unit_frame(const std::vector<Rational_point>& points);

  Vector operator()(const Rational_point& p) const;
  Rational_point point(const Vector& local) const;
  const Rational_point& centre() const { return m_centre; }

  // Of length 1, or 0.
  static Vector direction(const Rational_kernel::Vector_3& v);

private:
  Rational_point m_centre = ORIGIN;
  Rational m_radius = 1;
  long m_exponent = 0;
  double m_scaled_radius = 1; // times 2^m_exponent, which brings it near 1
};

struct Grazing_sight {
  Vector from, to;              // on the face, and on the light
  std::vector<Vector> contacts; // with each of `Outline::edges`
};

// At most `count` sights, spaced evenly along a fan's or a regulus' side of a region. The sun's end beyond their edge.
std::vector<Grazing_sight> sights_along(const Shadow_region<Rational_point>& region, const Outline& side,
                                        const Light& light, const Unit_frame& frame, std::size_t count);

} // namespace CGAL::Lines_through_segments::toolkit

#endif // LTS_TOOLKIT_OUTPUT_SHADOW_SIGHTS_H
