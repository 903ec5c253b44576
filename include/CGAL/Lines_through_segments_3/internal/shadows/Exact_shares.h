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

#ifndef CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_EXACT_SHARES_H
#define CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_EXACT_SHARES_H

#include <CGAL/license/Lines_through_segments_3.h>

#include <CGAL/Lines_through_segments_3/internal/numbers/Interruption.h>
#include <CGAL/Lines_through_segments_3/internal/shadows/tiling.h>

namespace CGAL::Lines_through_segments::internal::shadows {

// The rational shares of a face, from its flat parts.
class Exact_shares {
public:
  using Regions = std::vector<Shadow_region<Rational_point>>;

  explicit Exact_shares(const std::array<double, 3>& rounded) : m_penumbra(rounded[1]), m_umbra(rounded[2]) {}

  void add(Shade shade, double weight) {
    m_whole += weight;
    if (shade == Shade::LIT) m_lit += weight;
    if (shade == Shade::UMBRA) m_dark += weight;
  }

  // `regions` are the tiles of `layers`.
  void add(const Layers& layers, const Regions& regions, double weight) {
    const int axis = leading_axis(layers.normal), x = (axis + 1) % 3, y = (axis + 2) % 3;
    std::vector<Rational> rim;
    for (const Layers::Stroke& s : layers.strokes) {
      if ((s.layers & Layers::FACE) != 0) rim.push_back(s.from[x] * s.to[y] - s.from[y] * s.to[x]);
      m_is_curved |= !s.inner.empty();
    }
    const Rational scale = weight / sum_of(std::move(rim));
    m_whole += weight;
    m_lit += twice_area(regions, Shade::LIT, x, y) * scale;
    if (!splits_as_rounded()) m_dark += twice_area(regions, Shade::UMBRA, x, y) * scale;
  }

  // In the order of `Shade`.
  std::array<Rational, 3> total() const {
    if (m_whole == 0) return {};
    const Rational lit = m_lit / m_whole, rest = 1 - lit;
    const Rational umbra = m_umbra == 0          ? 0
                           : splits_as_rounded() ? rest * m_umbra / (m_penumbra + m_umbra)
                                                 : m_dark / m_whole;
    return {lit, rest - umbra, umbra};
  }

private:
  // The area under a conic is not rational, and the rounded shares are nearer to it than those of the drawing. With no
  // penumbra, all that is not lit is umbra, so that split is exact.
  bool splits_as_rounded() const { return m_is_curved || m_penumbra == 0; }

  static Rational twice_area(const Regions& regions, Shade shade, int x, int y) {
    std::vector<Rational> terms;
    for (const Shadow_region<Rational_point>& region : regions) {
      if (region.shade != shade) continue;
      for (const std::vector<Rational_point>& ring : region.rings)
        for (std::size_t k = 0; k < ring.size(); ++k)
          terms.push_back(ring[(k + 1) % ring.size()][x] * (ring[(k + 2) % ring.size()][y] - ring[k][y]));
    }
    return sum_of(std::move(terms));
  }

  // In pairs: the denominators differ, so a running sum would take quadratic time.
  static Rational sum_of(std::vector<Rational> terms) {
    for (std::size_t step = 1; step < terms.size(); step *= 2)
      for (std::size_t k = 0; k + step < terms.size(); k += 2 * step) {
        heed_progress();
        terms[k] += terms[k + step];
      }
    return terms.empty() ? Rational(0) : terms[0];
  }

  Rational m_penumbra, m_umbra; // the rounded shares
  Rational m_whole, m_lit, m_dark;
  bool m_is_curved = false;
};

} // namespace CGAL::Lines_through_segments::internal::shadows

#endif // CGAL_LINES_THROUGH_SEGMENTS_3_INTERNAL_SHADOWS_EXACT_SHARES_H
