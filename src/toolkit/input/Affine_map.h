#ifndef LTS_TOOLKIT_INPUT_AFFINE_MAP_H
#define LTS_TOOLKIT_INPUT_AFFINE_MAP_H

#include <CGAL/Lines_through_segments_3/number_types.h>

#include <algorithm>
#include <array>

namespace CGAL::Lines_through_segments::internal::input {

using Coordinates = std::array<Rational, 3>;
using Quaternion = std::array<Rational, 4>; // x, y, z, w

// An exact affine map of space. CGAL's `Aff_transformation_3` multiplies by every 0 and 1, and the maps of a scene have
// little else.
class Affine_map {
public:
  Affine_map() : m_columns{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 0, 0}}} {}

  // The images of the three unit vectors, and that of the origin.
  explicit Affine_map(std::array<Coordinates, 4> columns) : m_columns(std::move(columns)) {}

  // Scales, then rotates, then translates. The quaternion need only be nonzero: dividing by its squared length makes
  // the rotation exact, so that (0, 0, 0.7071, 0.7071) is a quarter turn.
  Affine_map(const Coordinates& translation, const Quaternion& rotation, const Coordinates& scale) {
    const Rational& w = rotation[3];
    const Rational factor =
        2 / (rotation[0] * rotation[0] + rotation[1] * rotation[1] + rotation[2] * rotation[2] + w * w);
    for (int i = 0; i < 3; ++i) {
      const int j = (i + 1) % 3, k = (i + 2) % 3;
      const Rational &a = rotation[i], &b = rotation[j], &c = rotation[k];
      m_columns[i][i] = scale[i] * (1 - factor * (b * b + c * c));
      m_columns[i][j] = scale[i] * factor * (a * b + c * w);
      m_columns[i][k] = scale[i] * factor * (a * c - b * w);
    }
    m_columns[3] = translation;
  }

  const std::array<Coordinates, 4>& columns() const { return m_columns; }

  Coordinates operator()(const Coordinates& point) const { return add_image(point, m_columns[3]); }

  // This map after `first`.
  Affine_map operator*(const Affine_map& first) const {
    const auto turned = [&](int k) { return add_image(first.m_columns[k], {0, 0, 0}); };
    return Affine_map({turned(0), turned(1), turned(2), (*this)(first.m_columns[3])});
  }

  bool mirrors() const {
    const Coordinates &a = m_columns[0], &b = m_columns[1], &c = m_columns[2];
    Rational determinant = 0;
    for (int i = 0; i < 3; ++i)
      determinant += a[i] * (b[(i + 1) % 3] * c[(i + 2) % 3] - b[(i + 2) % 3] * c[(i + 1) % 3]);
    return determinant.sign() == NEGATIVE;
  }

  // The dimension of the image of space, but at most 2.
  int span() const {
    int span = 0;
    for (int k = 0; k < 3; ++k)
      for (int i = 0; i < 3; ++i) {
        const Coordinates &a = m_columns[k], &b = m_columns[(k + 1) % 3];
        if (a[i].sign() != ZERO) span = 1;
        if (a[i] * b[(i + 1) % 3] != a[(i + 1) % 3] * b[i]) return 2;
      }
    return span;
  }

  // How much the map may stretch an error in each coordinate.
  Rational stretch() const {
    Rational most;
    for (int i = 0; i < 3; ++i)
      most = std::max(most, abs(m_columns[0][i]) + abs(m_columns[1][i]) + abs(m_columns[2][i]));
    return most;
  }

private:
  Coordinates add_image(const Coordinates& vector, Coordinates sum) const {
    for (int k = 0; k < 3; ++k)
      for (int axis = 0; axis < 3 && vector[k].sign() != ZERO; ++axis) {
        const Rational& entry = m_columns[k][axis];
        if (entry.sign() == ZERO) continue;
        const Rational term = entry == 1 ? vector[k] : entry * vector[k];
        sum[axis] = sum[axis].sign() == ZERO ? term : sum[axis] + term;
      }
    return sum;
  }

  std::array<Coordinates, 4> m_columns;
};

} // namespace CGAL::Lines_through_segments::internal::input

#endif // LTS_TOOLKIT_INPUT_AFFINE_MAP_H
