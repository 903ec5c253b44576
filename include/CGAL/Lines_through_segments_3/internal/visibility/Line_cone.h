// Copyright (c) 2026 The Lines_through_segments_3 project.
// All rights reserved.
//
// This file is part of Lines_through_segments_3, a package for CGAL (www.cgal.org).
//
// $URL$
// $Id$
// SPDX-License-Identifier: GPL-3.0-or-later
//
// Author(s)     : The Lines_through_segments_3 project

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_LINE_CONE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_LINE_CONE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/geometry/projective.h>
#include <CGAL/Lines_through_segments_3/internal/visibility/Integer.h>
#include <boost/container/small_vector.hpp>

#include <algorithm>
#include <optional>
#include <vector>

namespace CGAL::Lines_through_segments::internal {

using Integer_line = Line6<Integer>;

inline Integer_line times(const Integer_line& l, const Integer& factor) {
  return {l.direction * factor, l.moment * factor};
}
inline Integer_line operator+(const Integer_line& l, const Integer_line& m) {
  return {l.direction + m.direction, l.moment + m.moment};
}

// The two common formulas work in place.
inline Integer side(const Integer_line& l, const Integer_line& m) {
  Integer sum;
  for (int axis = 0; axis < 3; ++axis) {
    mpz_addmul(sum.mpz(), l.direction[axis].mpz(), m.moment[axis].mpz());
    mpz_addmul(sum.mpz(), l.moment[axis].mpz(), m.direction[axis].mpz());
  }
  return sum;
}

inline std::size_t bit_size(const Integer_line& l) {
  std::size_t bits = 0;
  for (int axis = 0; axis < 3; ++axis)
    bits = (std::max)({bits, l.direction[axis].bit_size(), l.moment[axis].bit_size()});
  return bits;
}

// l s - m t, in lowest terms.
inline Integer_line reduced_difference(const Integer_line& l, const Integer& s, const Integer_line& m,
                                       const Integer& t) {
  Integer_line x;
  const std::array entries{&x.direction.x, &x.direction.y, &x.direction.z, &x.moment.x, &x.moment.y, &x.moment.z};
  Integer divisor;
  for (int k = 0; k < 6; ++k) {
    const auto entry = [k](const Integer_line& line) { return (k < 3 ? line.direction[k] : line.moment[k - 3]).mpz(); };
    mpz_mul(entries[k]->mpz(), entry(l), s.mpz());
    mpz_submul(entries[k]->mpz(), entry(m), t.mpz());
    if (mpz_cmp_ui(divisor.mpz(), 1) != 0) mpz_gcd(divisor.mpz(), divisor.mpz(), entries[k]->mpz());
  }
  if (divisor > 1)
    for (Integer* entry : entries) mpz_divexact(entry->mpz(), entry->mpz(), divisor.mpz());
  return x;
}

inline Integer_line in_lowest_terms(const Integer_line& l) { return reduced_difference(l, 1, l, 0); }

// The vectors of a space of Pluecker coordinates that have a positive side product with each of some lines, its walls.
// It is kept as its extreme rays, and a basis of the subspace that no wall bounds. It is never empty.
class Line_cone {
public:
  explicit Line_cone(std::vector<Integer_line> basis) : m_free(std::move(basis)), m_dimension(m_free.size()) {}

  const std::vector<Integer_line>& walls() const { return m_walls; }

  // Keeps the positive side of a wall, and gives the negative side to `rest` if there is one. Returns false if there is
  // no positive side; this cone is then of no more use.
  bool cut(const Integer_line& wall, std::vector<Line_cone>* rest = nullptr) {
    std::vector<Integer> values;
    values.reserve(m_rays.size());
    for (const Ray& ray : m_rays) values.push_back(side(wall, ray.line));
    std::vector<Ray> on_wall;
    const std::optional<Ray> pivot = take_pivot(wall, values);
    const auto has = [&](Sign sign) {
      return pivot || std::any_of(values.begin(), values.end(), [&](const Integer& x) { return x.sign() == sign; });
    };
    if (!has(NEGATIVE)) return has(POSITIVE);
    if (!has(POSITIVE)) {
      if (rest != nullptr) rest->push_back(std::move(*this));
      return false;
    }
    for (std::size_t i = 0; i < m_rays.size(); ++i) {
      if (values[i].sign() == ZERO) on_wall.push_back(m_rays[i]);
      for (std::size_t j = 0; j < m_rays.size() && values[i].sign() == POSITIVE; ++j)
        if (values[j].sign() == NEGATIVE)
          if (const Wall_set common = common_walls(m_rays[i].walls, m_rays[j].walls); is_edge(common))
            on_wall.push_back({crossing(m_rays[i].line, values[i], m_rays[j].line, values[j]), common});
    }
    for (Ray& ray : on_wall) ray.walls.push_back(static_cast<std::uint32_t>(m_walls.size()));
    const auto keep = [&](Line_cone& cone, Sign sign, std::vector<Ray> rays) {
      cone.m_walls.push_back(times(wall, int(sign)));
      if (pivot) rays.push_back({times(pivot->line, int(sign)), pivot->walls});
      for (std::size_t i = 0; i < values.size(); ++i)
        if (values[i].sign() == sign) rays.push_back(std::move(m_rays[i]));
      cone.m_rays = std::move(rays);
    };
    if (rest != nullptr) {
      Line_cone other(m_free);
      other.m_dimension = m_dimension;
      other.m_walls = m_walls;
      keep(other, NEGATIVE, on_wall);
      rest->push_back(std::move(other));
    }
    keep(*this, POSITIVE, std::move(on_wall));
    return true;
  }

  bool is_pointed() const { return m_free.empty(); }

  // A vector strictly inside.
  Integer_line middle() const {
    std::size_t bits = 0;
    for (const Ray& ray : m_rays) bits = (std::max)(bits, bit_size(ray.line));
    Integer_line sum;
    for (const Ray& ray : m_rays) sum = sum + times(ray.line, Integer(1) << (bits - bit_size(ray.line)));
    return sum;
  }

  // A vector x of the closure at which side(x, x) has the given sign, if there is one. The form has three positive and
  // three negative squares, and the walls are lines. So on a face spanned by four dimensions or more it is either not
  // concave or constant along some direction, and its greatest value is taken within a triangle of rays.
  // \pre is_pointed(), in all six dimensions.
  std::optional<Integer_line> vector_of_sign(Sign sign) const {
    const auto form = [&](const Integer_line& l, const Integer_line& m) { return side(l, m) * int(sign); };
    const std::size_t count = m_rays.size();
    std::vector<Integer> own(count);
    for (std::size_t i = 0; i < count; ++i)
      if ((own[i] = form(m_rays[i].line, m_rays[i].line)) > 0) return m_rays[i].line;
    std::vector<std::pair<std::size_t, Integer>> partners;
    for (std::size_t i = 0; i < count; ++i) {
      const Integer_line& l = m_rays[i].line;
      partners.clear();
      for (std::size_t j = 0; j < count; ++j) {
        if (j == i || common_walls(m_rays[i].walls, m_rays[j].walls).size() < 3) continue;
        const Integer_line& m = m_rays[j].line;
        const Integer mixed = form(l, m);
        if (mixed.sign() != POSITIVE) continue;
        // At a greatest value, the form has equal products with all the rays that it blends.
        if (mixed * mixed > own[i] * own[j]) return times(l, mixed - own[j]) + times(m, mixed - own[i]);
        partners.emplace_back(j, mixed);
      }
      // If a triangle has such a vector and its sides have none, one of its rays has two positive products.
      for (const auto& [j, ij] : partners)
        for (const auto& [k, ik] : partners) {
          if (k >= j || common_walls(common_walls(m_rays[i].walls, m_rays[j].walls), m_rays[k].walls).size() < 3)
            continue;
          const Integer jk = form(m_rays[j].line, m_rays[k].line);
          const Vec3<Integer> first{own[i], ij, ik}, second{ij, own[j], jk}, third{ik, jk, own[k]};
          const Vec3<Integer> shares = cross(second - first, third - first);
          if (shares.x > 0 && shares.y > 0 && shares.z > 0 && dot(first, shares) > 0)
            return times(l, shares.x) + times(m_rays[j].line, shares.y) + times(m_rays[k].line, shares.z);
        }
    }
    return {};
  }

private:
  using Wall_set = boost::container::small_vector<std::uint32_t, 10>; // ascending

  struct Ray {
    Integer_line line;
    Wall_set walls; // that it lies on
  };

  static Wall_set common_walls(const Wall_set& a, const Wall_set& b) {
    Wall_set common;
    std::set_intersection(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(common));
    return common;
  }

  // The multiple of `other` plus a multiple of `line` that lies on a wall, given their side products with it.
  // \pre at_line > 0
  static Integer_line crossing(const Integer_line& line, const Integer& at_line, const Integer_line& other,
                               const Integer& at_other) {
    return at_other.sign() == ZERO ? other : reduced_difference(other, at_line, line, at_other);
  }

  bool is_edge(const Wall_set& common) const {
    return common.size() + 2 + m_free.size() >= m_dimension &&
           std::count_if(m_rays.begin(), m_rays.end(), [&](const Ray& ray) {
             return std::includes(ray.walls.begin(), ray.walls.end(), common.begin(), common.end());
           }) == 2;
  }

  // If the wall bounds a free direction, returns that as a ray, and slides all else along it onto the wall.
  std::optional<Ray> take_pivot(const Integer_line& wall, std::vector<Integer>& values) {
    const auto found =
        std::find_if(m_free.begin(), m_free.end(), [&](const Integer_line& l) { return side(wall, l).sign() != ZERO; });
    if (found == m_free.end()) return {};
    Ray pivot{times(*found, Integer(int(side(wall, *found).sign()))), {}};
    for (std::uint32_t k = 0; k < m_walls.size(); ++k) pivot.walls.push_back(k);
    m_free.erase(found);
    const Integer at_pivot = side(wall, pivot.line);
    for (Integer_line& l : m_free) l = crossing(pivot.line, at_pivot, l, side(wall, l));
    for (std::size_t k = 0; k < m_rays.size(); ++k)
      m_rays[k].line = crossing(pivot.line, at_pivot, m_rays[k].line, std::exchange(values[k], Integer(0)));
    return pivot;
  }

  std::vector<Integer_line> m_free, m_walls;
  std::vector<Ray> m_rays;
  std::size_t m_dimension;
};

} // namespace CGAL::Lines_through_segments::internal

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_VISIBILITY_LINE_CONE_H
