#ifndef LTS_VIEWER_DRAWING_H
#define LTS_VIEWER_DRAWING_H

#include "Answer.h"
#include "Camera.h"

#include <QRgb>

#include <array>

class QPainter;

namespace viewer {

// A straight stroke whose width is in pixels.
struct Ribbon {
  Stick stick;
  QRgb color;
  double width;
};

struct Facet {
  std::array<Vec, 3> corners, normals;
  QRgb color;
};

struct Layer {
  std::vector<Ribbon> ribbons;
  std::vector<Facet> facets;
  bool hides_backs = false; // A facet is drawn only where its corners run counterclockwise.

  // `detail` is the number of strips along each half of a ruling.
  void add(const Shape& shape, QRgb color, double surface_opacity, double line_opacity, double width, int detail);
  void paint(QPainter& painter, const Camera& camera) const;
};

// The layer of each kind, and last that of the input.
using Drawing = std::array<Layer, kind_count + 1>;
using Visibility = std::array<bool, kind_count + 1>;
constexpr std::size_t input_layer = kind_count;

QRgb kind_color(std::size_t kind);
Layer layer_of(const Input& input);

// The elements are shuffled, so that any part of them is a fair sample.
Layer layer_of(const Answer& answer, std::size_t kind);

} // namespace viewer

#endif // LTS_VIEWER_DRAWING_H
