// Models as they are drawn, and as a program turns and saves them.
#ifndef LTS_TEST_SNAP_MODELS_H
#define LTS_TEST_SNAP_MODELS_H

#include <CGAL/Lines_through_segments_3/Faces.h>
#include <CGAL/Lines_through_segments_3/internal/numbers/rounding.h>

#include <cmath>
#include <cstdint>
#include <random>
#include <vector>

namespace snap_test {

using CGAL::Lines_through_segments::Faces;
using CGAL::Lines_through_segments::Rational;
using Point = CGAL::Lines_through_segments::Rational_point;
using Vector = CGAL::Lines_through_segments::Rational_kernel::Vector_3;

// Each face has its own points, as in STL.
struct Model {
  std::vector<Point> points;
  std::vector<std::vector<std::size_t>> polygons;

  Faces faces() const { return {points, polygons}; }

  void add(const std::vector<Point>& corners) {
    polygons.emplace_back();
    for (const Point& corner : corners) polygons.back().push_back(points.size()), points.push_back(corner);
  }

  void add_tile(const Point& p, const Vector& u, const Vector& v) { add({p, p + u, p + u + v, p + v}); }

  void add_box(const Point& p, const Vector& size) {
    const Vector x(size.x(), 0, 0), y(0, size.y(), 0), z(0, 0, size.z());
    add_tile(p, y, x), add_tile(p, x, z), add_tile(p, z, y);
    add_tile(p + z, x, y), add_tile(p + y, z, x), add_tile(p + x, y, z);
  }

  // Cuts a rectangle again and again, so that corners of tiles lie on sides of others.
  void add_tiling(const Point& p, const Vector& u, const Vector& v, int depth, std::mt19937& random) {
    if (depth == 0) return add_tile(p, u, v);
    const Vector first = u * Rational(2 + static_cast<int>(random() % 2), 5);
    add_tiling(p, v, first, depth - 1, random);
    add_tiling(p + first, v, u - first, depth - 1, random);
  }

  template <class Function>
  Model mapped(Function function) const {
    Model result = *this;
    for (Point& p : result.points) p = function(p);
    return result;
  }

  Model in_triangles() const {
    Model result{points, {}};
    for (const auto& face : polygons)
      for (std::size_t k = 2; k < face.size(); ++k) result.polygons.push_back({face[0], face[k - 1], face[k]});
    return result;
  }
};

// Exactly, by two reflections.
inline Model turned(Model model, unsigned seed) {
  std::mt19937 random(seed);
  for (int k = 0; k < 2; ++k) {
    const auto draw = [&] { return static_cast<int>(random() % 400) * 2 - 399; };
    const Vector axis{draw(), draw(), seed % 3 == 0 ? 0 : draw()};
    model = model.mapped([&](const Point& p) { return p - axis * (2 * ((p - CGAL::ORIGIN) * axis) / (axis * axis)); });
  }
  return model;
}

enum class Saving : std::uint8_t { SIX_DECIMALS, FLOATS, DOUBLES, EACH_FACE_ALONE };

inline Model saved(const Model& model, Saving how) {
  std::mt19937 random(1);
  const auto number = [&](const Rational& exact) -> Rational {
    const double x = CGAL::Lines_through_segments::internal::nearest_double(exact);
    if (how == Saving::FLOATS) return static_cast<double>(static_cast<float>(x));
    if (how == Saving::DOUBLES) return x;
    const double noise = how == Saving::EACH_FACE_ALONE ? static_cast<double>(random() % 5) - 2 : 0;
    return Rational(std::round(x * 1e6) + noise) / 1000000;
  };
  return model.mapped([&](const Point& p) { return Point{number(p.x()), number(p.y()), number(p.z())}; });
}

// Tiled walls, a window, and boxes that stand on the floor, touch and line up.
inline Model room(unsigned seed) {
  std::mt19937 random(seed);
  Model model;
  model.add_tiling({0, 0, 0}, {5, 0, 0}, {0, 5, 0}, 3, random);
  model.add_tiling({0, 0, 0}, {0, 5, 0}, {0, 0, 3}, 2, random);
  model.add_tile({0, 0, 0}, {0, 0, 3}, {5, 0, 0});
  model.add_tile({1, 0, 1}, {0, 0, 1}, {Rational(1, 4), 0, 0});
  const auto half = [&](int least, unsigned choices) { return Rational(least + int(random() % choices), 2); };
  for (int k = 0; k < 2; ++k)
    model.add_box({half(0, 4) * 2 + Rational(1, 2), half(0, 4) * 2 + Rational(1, 2), 0}, {1, 1, half(1, 2)});
  return model;
}

// Its sides meet at shallow angles.
inline Model prism(int sides) {
  std::vector<Point> rim, lid;
  for (int k = 0; k < sides; ++k) {
    const Rational t(std::round(1000 * std::tan(3.14159 * (k + 0.25) / sides)) / 1000);
    rim.emplace_back(8 * (1 - t * t) / (1 + t * t), 16 * t / (1 + t * t), 0);
    lid.push_back(rim.back() + Vector(0, 0, 2));
  }
  Model model;
  model.add(rim), model.add(lid);
  for (int k = 0; k < sides; ++k) model.add_tile(rim[k], rim[(k + 1) % sides] - rim[k], {0, 0, 2});
  return model;
}

// A ring of quadrilaterals, each of which is flat but for the rounding.
inline Model torus(int steps) {
  const auto at = [&](int i, int j) {
    const double u = 6.283185307179586 * (i % steps) / steps, v = 6.283185307179586 * (j % steps) / steps;
    return Point((3 + std::cos(v)) * std::cos(u), (3 + std::cos(v)) * std::sin(u), std::sin(v));
  };
  Model model;
  const auto number = [&](int i, int j) { return std::size_t(i % steps) * steps + j % steps; };
  for (int i = 0; i < steps; ++i)
    for (int j = 0; j < steps; ++j) {
      model.points.push_back(at(i, j));
      model.polygons.push_back({number(i, j), number(i + 1, j), number(i + 1, j + 1), number(i, j + 1)});
    }
  return model;
}

} // namespace snap_test

#endif // LTS_TEST_SNAP_MODELS_H
