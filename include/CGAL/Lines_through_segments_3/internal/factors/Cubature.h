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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_CUBATURE_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_CUBATURE_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/factors/polygons.h>

#include <array>

namespace CGAL::Lines_through_segments::internal::factors {

// A rule for the integral over a triangle or a quadrilateral of weights, as a share of the whole triangle. Its weights
// are positive and its nodes are inside. The error is extrapolated from the decay of the integrand's coefficients in
// polynomials that are orthonormal on the nodes, after Berntsen and Espelid.
class Cubature {
public:
  static constexpr std::size_t most_nodes = 12;

  struct Result : Estimate {
    bool is_rough_along_first_side = false; // rather than along the second
  };

  // Of degree 2 or 3, which is too few nodes to estimate an error.
  static const Cubature& coarse(std::size_t corner_count) {
    static const double a = 0.5 - 0.5 / std::sqrt(3.0);
    static const Cubature triangle(3, {{1.0 / 6, 1.0 / 6, 1.0 / 3}}), quadrilateral(4, {{a, a, 0.25}});
    return corner_count == 3 ? triangle : quadrilateral;
  }

  // Of degree 5: Radon's rule with seven nodes, and Burnside's with eight.
  static const Cubature& medium(std::size_t corner_count) {
    static const double root = std::sqrt(15.0), a = (6 - root) / 21, b = (6 + root) / 21;
    static const double r = 0.5 + 0.5 * std::sqrt(7.0 / 15), s = 0.5 + 0.5 * std::sqrt(7.0 / 9);
    static const Cubature triangle(3, {{a, a, (155 - root) / 1200}, {b, b, (155 + root) / 1200}}, 9.0 / 40);
    static const Cubature quadrilateral(4, {{r, 0.5, 10.0 / 49}, {s, s, 9.0 / 196}});
    return corner_count == 3 ? triangle : quadrilateral;
  }

  // Of degree 7, with twelve nodes: Gatermann's rule, and Tyler's.
  static const Cubature& fine(std::size_t corner_count) {
    static const Cubature triangle(3, {{0.06238226509439084, 0.06751786707392436, 0.05303405631486900},
                                       {0.05522545665692000, 0.32150249385201560, 0.08776281742889622},
                                       {0.03432430294509488, 0.66094919618679800, 0.05755008556995056},
                                       {0.51584233435360010, 0.27771616697640500, 0.13498637401961758}});
    static const Cubature quadrilateral = [] {
      const double root = std::sqrt(583.0);
      const auto node = [](double squared) { return 0.5 + 0.5 * std::sqrt(squared); };
      const double s = node((114 - 3 * root) / 287), t = node((114 + 3 * root) / 287);
      return Cubature(4, {{node(6.0 / 7), 0.5, 49.0 / 810},
                          {s, s, (178981 + 2769 * root) / 1888920},
                          {t, t, (178981 - 2769 * root) / 1888920}});
    }();
    return corner_count == 3 ? triangle : quadrilateral;
  }

  template <class Integrand>
  Result operator()(const Polygon& cell, const Integrand& integrand) const {
    const Vec first = cell[1] - cell[0], second = cell.back() - cell[0];
    const Vec twist = cell.size() == 4 ? cell[2] - cell[1] - second : Vec{0, 0, 0};
    Values values{};
    for (std::size_t k = 0; k < m_nodes.size(); ++k) {
      const double u = m_nodes[k].u, v = m_nodes[k].v;
      const double share = share_spanned(first + twist * v, second + twist * u) * (cell.size() == 4 ? 1 : 0.5);
      values[k] = share * integrand(cell[0] + first * u + second * v + twist * (u * v));
    }
    Result result;
    for (std::size_t k = 0; k < m_nodes.size(); ++k) result.value += m_nodes[k].weight * values[k];
    if (m_nodes.size() > 4) estimate_error(values, result);
    return result;
  }

private:
  using Values = std::array<double, most_nodes>;

  struct Node {
    double u, v, weight;
  };

  struct Polynomial {
    int of_u, of_v; // the powers in its leading term
    Values values;
  };

  // Each node stands for its images under the turns of the cell.
  Cubature(int corner_count, std::initializer_list<Node> orbits, double weight_of_centre = 0) {
    if (weight_of_centre > 0) m_nodes.push_back({1.0 / 3, 1.0 / 3, weight_of_centre});
    for (Node node : orbits)
      for (int turn = 0; turn < corner_count; ++turn) {
        m_nodes.push_back(node);
        node = {node.v, corner_count == 3 ? 1 - node.u - node.v : 1 - node.u, node.weight};
      }
    for (int degree = 0; m_basis.size() < m_nodes.size(); ++degree)
      for (int k = 0; k <= degree && m_basis.size() < m_nodes.size(); ++k)
        k % 2 == 0 ? add_to_basis(degree - k / 2, k / 2) : add_to_basis(k / 2, degree - k / 2);
  }

  double product(const Values& f, const Values& g) const {
    double sum = 0;
    for (std::size_t k = 0; k < m_nodes.size(); ++k) sum += m_nodes[k].weight * f[k] * g[k];
    return sum;
  }

  void add_to_basis(int of_u, int of_v) {
    Values f{};
    for (std::size_t k = 0; k < m_nodes.size(); ++k)
      f[k] = std::pow(2 * m_nodes[k].u - 1, of_u) * std::pow(2 * m_nodes[k].v - 1, of_v);
    for (int pass = 0; pass < 2; ++pass)
      for (const Polynomial& earlier : m_basis) {
        const double shared = product(f, earlier.values);
        for (std::size_t k = 0; k < most_nodes; ++k) f[k] -= shared * earlier.values[k];
      }
    const double norm = std::sqrt(product(f, f));
    if (norm < 0x1p-20) return;
    for (double& x : f) x /= norm;
    m_basis.push_back({of_u, of_v, f});
  }

  void estimate_error(const Values& values, Result& result) const {
    // The nodes tell all polynomials apart up to the degree `top`, and a few of the next.
    const int top = m_nodes.size() == most_nodes ? 3 : 2;
    std::array<double, 3> energy{}; // of the degree below, of that one, and above
    double lean = 0;
    for (const Polynomial& p : m_basis) {
      const int degree = p.of_u + p.of_v;
      if (degree < top - 1) continue;
      const double squared = square(product(values, p.values));
      energy[(std::min)(degree - top + 1, 2)] += squared;
      // On so few nodes, a rough function of one variable also shows in the mixed terms.
      if (degree <= top && p.of_u * p.of_v == 0) lean += squared * (p.of_u - p.of_v) * (degree == top ? 1 : 0.03);
    }
    const double below = std::sqrt(energy[0]), own = std::sqrt(energy[1]), above = 1.5 * std::sqrt(energy[2]);
    const double decay = smaller(1, larger(own / (below + 0x1p-1000), above / (larger(own, below / 3) + 0x1p-1000)));
    result.error = (top == 3 ? 0.8 : 1.2) * larger(own * decay, above) * decay + 0x1p-46 * result.value;
    result.is_rough_along_first_side = lean > 0;
  }

  boost::container::static_vector<Node, most_nodes> m_nodes;
  boost::container::static_vector<Polynomial, most_nodes> m_basis;
};

} // namespace CGAL::Lines_through_segments::internal::factors

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_FACTORS_CUBATURE_H
