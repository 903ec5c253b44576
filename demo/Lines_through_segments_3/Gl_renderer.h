#ifndef LTS_VIEWER_GL_RENDERER_H
#define LTS_VIEWER_GL_RENDERER_H

#include "Drawing.h"

#include <QImage>

#include <memory>

namespace viewer {

// Renders a drawing off screen, with OpenGL 2. A frame may be made in many short steps, between other events.
class Gl_renderer {
public:
  // Null if the display has no OpenGL.
  static std::unique_ptr<Gl_renderer> create();
  ~Gl_renderer();

  void upload(const Drawing& drawing);

  // Starts a frame with the input.
  void begin(const Camera& camera, const Visibility& visibility, double pixel_ratio);

  // Adds the elements between these shares of each layer, with their opacity multiplied by `boost`.
  void add_elements(double from, double to, double boost);

  QImage finish();

private:
  struct State;

  Gl_renderer();

  std::unique_ptr<State> m_state;
};

} // namespace viewer

#endif // LTS_VIEWER_GL_RENDERER_H
