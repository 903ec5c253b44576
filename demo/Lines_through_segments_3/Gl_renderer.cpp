#include "Gl_renderer.h"

#include <QMatrix4x4>
#include <QOffscreenSurface>
#include <QOpenGLBuffer>
#include <QOpenGLContext>
#include <QOpenGLFramebufferObject>
#include <QOpenGLFunctions>
#include <QOpenGLShaderProgram>

namespace viewer {

namespace {

// A ribbon is widened on the screen. `extra` is its other end, then its signed half width.
constexpr const char* ribbon_vertex_shader = R"(
attribute vec3 position; attribute vec4 extra; attribute vec4 color;
uniform mat4 view; uniform vec2 half_size; uniform float boost;
varying vec4 tint; varying vec2 across;
void main() {
  vec4 here = view * vec4(position, 1.0);
  vec2 along = normalize(((view * vec4(extra.xyz, 1.0)).xy - here.xy) * half_size + vec2(1e-9, 0.0));
  float reach = abs(extra.w) + 0.5;
  across = vec2(sign(extra.w) * sign(color.a) * reach, reach);
  tint = vec4(mix(color.rgb, vec3(1.0), clamp(here.z * 1.2, 0.0, 0.3)), min(abs(color.a) * boost, 1.0));
  gl_Position = here + vec4(vec2(-along.y, along.x) * sign(extra.w) * reach / half_size, -0.002, 0.0);
})";

// Its rim fades over one pixel, and a wide one is shaded as a tube.
constexpr const char* ribbon_fragment_shader = R"(
varying mediump vec4 tint; varying mediump vec2 across;
void main() {
  mediump float rim = across.x / across.y, roundness = clamp(across.y - 1.6, 0.0, 1.0);
  gl_FragColor = vec4(tint.rgb * (1.0 + roundness * (0.12 - 0.55 * rim * rim)),
                      tint.a * clamp(across.y - abs(across.x), 0.0, 1.0));
})";

// For a facet, `extra` is the normal.
constexpr const char* facet_vertex_shader = R"(
attribute vec3 position; attribute vec4 extra; attribute vec4 color;
uniform mat4 view; uniform vec3 light; uniform float boost;
varying vec4 tint;
void main() {
  float facing = abs(dot(extra.xyz, light));
  tint = vec4(color.rgb * (0.7 + 0.32 * facing) + 0.12 * pow(facing, 12.0), min(color.a * boost, 1.0));
  gl_Position = view * vec4(position, 1.0);
})";

constexpr const char* facet_fragment_shader = "varying mediump vec4 tint; void main() { gl_FragColor = tint; }";

constexpr int floats_per_vertex = 11;

void append_vertex(std::vector<float>& data, const Vec& p, const Vec& extra, double w, QRgb color, double sign = 1) {
  for (const double x : {p.x, p.y, p.z, extra.x, extra.y, extra.z, w, qRed(color) / 255.0, qGreen(color) / 255.0,
                         qBlue(color) / 255.0, sign * qAlpha(color) / 255.0})
    data.push_back(static_cast<float>(x));
}

bool link(QOpenGLShaderProgram& program, const char* vertex, const char* fragment) {
  if (!program.addShaderFromSourceCode(QOpenGLShader::Vertex, vertex) ||
      !program.addShaderFromSourceCode(QOpenGLShader::Fragment, fragment))
    return false;
  program.bindAttributeLocation("position", 0);
  program.bindAttributeLocation("extra", 1);
  program.bindAttributeLocation("color", 2);
  return program.link();
}

QVector3D to_qt(const Vec& v) { return {static_cast<float>(v.x), static_cast<float>(v.y), static_cast<float>(v.z)}; }

// Triangles in video memory, in items that are drawn whole.
struct Batch {
  QOpenGLBuffer buffer;
  int item_count = 0, item_size = 3;

  void fill(const std::vector<float>& data, int vertices_per_item) {
    item_size = vertices_per_item;
    item_count = static_cast<int>(data.size()) / floats_per_vertex / item_size;
    buffer.create();
    buffer.bind();
    buffer.allocate(data.data(), static_cast<int>(data.size() * sizeof(float)));
  }

  void draw(QOpenGLShaderProgram& program, double from = 0, double to = 1) {
    const int first = static_cast<int>(std::ceil(from * item_count)),
              end = static_cast<int>(std::ceil(to * item_count));
    if (first >= end) return;
    program.bind();
    buffer.bind();
    constexpr int bytes = sizeof(float);
    for (const int k : {0, 1, 2}) {
      program.enableAttributeArray(k);
      program.setAttributeBuffer(k, GL_FLOAT, k == 0 ? 0 : (4 * k - 1) * bytes, k == 0 ? 3 : 4,
                                 floats_per_vertex * bytes);
    }
    QOpenGLContext::currentContext()->functions()->glDrawArrays(GL_TRIANGLES, first * item_size,
                                                                (end - first) * item_size);
  }
};

} // namespace

struct Gl_renderer::State {
  QOffscreenSurface surface;
  QOpenGLContext context;
  QOpenGLShaderProgram ribbon_program, facet_program;
  std::unique_ptr<QOpenGLFramebufferObject> frame;
  std::array<Batch, kind_count + 1> ribbons, facets;
  Visibility visibility{};
  double pixel_ratio = 1;
  bool hides_backs = false; // of the input

  QOpenGLFunctions& gl() {
    context.makeCurrent(&surface);
    if (frame) frame->bind();
    return *context.functions();
  }

  void set_boost(double boost) {
    for (QOpenGLShaderProgram* program : {&facet_program, &ribbon_program}) {
      program->bind();
      program->setUniformValue("boost", static_cast<float>(boost));
    }
  }
};

Gl_renderer::Gl_renderer() : m_state(std::make_unique<State>()) {}

Gl_renderer::~Gl_renderer() {
  if (m_state->context.isValid()) m_state->gl();
}

std::unique_ptr<Gl_renderer> Gl_renderer::create() {
  std::unique_ptr<Gl_renderer> renderer(new Gl_renderer);
  State& state = *renderer->m_state;
  if (!state.context.create()) return nullptr;
  state.surface.create();
  if (!state.context.makeCurrent(&state.surface) || !QOpenGLFramebufferObject::hasOpenGLFramebufferObjects() ||
      !link(state.ribbon_program, ribbon_vertex_shader, ribbon_fragment_shader) ||
      !link(state.facet_program, facet_vertex_shader, facet_fragment_shader))
    return nullptr;
  return renderer;
}

void Gl_renderer::upload(const Drawing& drawing) {
  m_state->gl();
  m_state->hides_backs = drawing[input_layer].hides_backs;
  for (std::size_t layer = 0; layer < drawing.size(); ++layer) {
    std::vector<float> data;
    for (const auto& [stick, color, width] : drawing[layer].ribbons)
      for (const int corner : {0, 1, 2, 0, 2, 3}) {
        // Seen from the far end, left and right change places. The sign of the opacity tells the shader so.
        const bool is_far = corner >= 2;
        append_vertex(data, is_far ? stick.to : stick.from, is_far ? stick.from : stick.to,
                      corner % 2 == 0 ? width / 2 : -width / 2, color, is_far ? -1 : 1);
      }
    m_state->ribbons[layer].fill(data, 6);
    data.clear();
    for (const Facet& facet : drawing[layer].facets)
      for (int k = 0; k < 3; ++k) append_vertex(data, facet.corners[k], facet.normals[k], 0, facet.color);
    m_state->facets[layer].fill(data, 3);
  }
}

void Gl_renderer::begin(const Camera& camera, const Visibility& visibility, double pixel_ratio) {
  State& state = *m_state;
  QOpenGLFunctions& gl = state.gl();
  const QSize size = (camera.viewport.size() * pixel_ratio).toSize();
  if (!state.frame || state.frame->size() != size)
    state.frame = std::make_unique<QOpenGLFramebufferObject>(size, QOpenGLFramebufferObject::Depth);
  state.frame->bind();
  state.visibility = visibility;
  state.pixel_ratio = pixel_ratio;

  const QSizeF half = camera.viewport.size() / 2;
  const auto row = [](const Vec& axis, const Vec& origin) {
    return QVector4D(to_qt(axis), static_cast<float>(-dot(axis, origin)));
  };
  QMatrix4x4 view;
  view.setRow(0, row(camera.right() * (camera.scale() / half.width()), camera.target));
  view.setRow(1, row(camera.up() * (camera.scale() / half.height()), camera.target));
  view.setRow(2, row(camera.toward_eye() * -0.25, {}));
  state.facet_program.bind();
  state.facet_program.setUniformValue("view", view);
  state.facet_program.setUniformValue("light",
                                      to_qt(unit(camera.toward_eye() + camera.up() * 0.6 - camera.right() * 0.4)));
  state.set_boost(1);
  state.ribbon_program.bind();
  state.ribbon_program.setUniformValue("view", view);
  state.ribbon_program.setUniformValue("half_size", half);

  gl.glViewport(0, 0, size.width(), size.height());
  gl.glDepthMask(GL_TRUE);
  gl.glClearColor(1, 1, 1, 1);
  gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  gl.glEnable(GL_DEPTH_TEST);
  gl.glDepthFunc(GL_LEQUAL);
  gl.glEnable(GL_BLEND);
  gl.glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
  if (visibility[input_layer]) {
    if (state.hides_backs) gl.glEnable(GL_CULL_FACE);
    state.facets[input_layer].draw(state.facet_program);
    gl.glDisable(GL_CULL_FACE);
    state.ribbons[input_layer].draw(state.ribbon_program);
  }
  gl.glDepthMask(GL_FALSE);
}

void Gl_renderer::add_elements(double from, double to, double boost) {
  QOpenGLFunctions& gl = m_state->gl();
  m_state->set_boost(boost);
  for (std::size_t kind = kind_count; kind-- > 0;)
    if (m_state->visibility[kind]) m_state->facets[kind].draw(m_state->facet_program, from, to);
  for (std::size_t kind = kind_count; kind-- > 0;)
    if (m_state->visibility[kind]) m_state->ribbons[kind].draw(m_state->ribbon_program, from, to);
  gl.glFinish(); // The caller times each step.
}

QImage Gl_renderer::finish() {
  m_state->gl();
  // The segments shine through whatever covers them.
  m_state->set_boost(0.55);
  if (m_state->visibility[input_layer]) m_state->ribbons[input_layer].draw(m_state->ribbon_program);
  QImage image = m_state->frame->toImage();
  image.setDevicePixelRatio(m_state->pixel_ratio);
  return image;
}

} // namespace viewer
