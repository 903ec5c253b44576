#include "Main_window.h"
#include "Shadow_window.h"

#include <QApplication>
#include <QCommandLineParser>

#include <cstdio>
#include <cstdlib>
#include <stdexcept>

namespace {

using namespace viewer;

// Building an arrangement cannot be interrupted, and nobody should wait for one in order to quit.
[[noreturn]] void leave(int status, const QString& message = {}) {
  if (!message.isEmpty()) std::fprintf(stderr, "lts-viewer: %s\n", qPrintable(message));
  std::fflush(nullptr);
  std::_Exit(status);
}

QString scene_keys() {
  QStringList keys;
  for (const Scene& scene : built_in_scenes()) keys << QString::fromStdString(scene.key);
  return keys.join(", ");
}

void describe_options(QCommandLineParser& parser) {
  parser.setApplicationDescription(
      "Shows the lines through segments and the arrangements that find them, or the shadows on a mesh.");
  parser.addPositionalArgument("FILE", "Segments or meshes, in any format of lts; - is standard input.", "[FILE...]");
  parser.addOptions({{{"h", "help"}, "Print this help."},
                     {"scene", "A built-in scene, in place of files: " + scene_keys() + ".", "NAME"},
                     {"screenshot", "Solve, save a picture of the window, and exit.", "FILE.png"},
                     {"pair", "Start with the arrangement of these segments.", "I,J"},
                     {"element", "Start with this row of the elements picked, counted from 0.", "K"},
                     {"at-least", "Lines of weight C or more (default: 4).", "C"},
                     {"exactly", "Lines of weight C.", "C"},
                     {"all", "Lines that meet every segment."},
                     {"rule", "The weight of a line: constraints (default) or segments.", "NAME"},
                     {"tangents", "Take meshes as convex polytopes, and find their tangents."},
                     {"hull", "With --tangents, take the convex hull of each part."},
                     {"sees", "Take meshes as opaque faces, and show their shadows."},
                     {"from", "With --sees, the light is the faces of this file.", "FILE"},
                     {"from-point", "With --sees, the light is this point.", "X,Y,Z"},
                     {"from-direction", "With --sees, the light is the sun in this direction.", "X,Y,Z"},
                     {"regulus", "With --from, start with the regulus of the longest curved outline."},
                     {"from-face", "With --sees, the light is this face, counted from 0.", "I"},
                     {"to-face", "With a light, start with a sight to this face.", "J"},
                     {"sides", "With --sees, the sides that see: front (default) or both.", "NAME"},
                     {"input-format", "table, polylines, obj, off, ply, stl or gltf.", "NAME"},
                     {"round-to-double", "Take the nearest double in place of each number."},
                     {"snap", "Mend what rounding broke in a mesh, moving no vertex farther than D.", "D|auto"},
                     {"feature-edges", "Drop a mesh's edges between coplanar faces."},
                     {"cuts", "Add the segments along which faces cross."},
                     {"decimal-mark", "The decimal mark of a table.", ".|,"},
                     {"columns", "A table's columns, such as id,x1,y1,z1,x2,y2,z2.", "NAMES"},
                     {"max-segments", "The most segments in all files.", "N"},
                     {"max-digits", "The most digits in a number.", "N"},
                     {"max-exponent", "The largest exponent of a number.", "N"}});
}

[[noreturn]] void refuse(const QString& option, const QString& text, const QString& expected) {
  leave(2, QString("--%1: '%2' is not %3").arg(option, text, expected));
}

std::size_t whole(const QString& option, const QString& text, uint least, uint most) {
  bool is_number = false;
  const uint number = text.toUInt(&is_number);
  if (!is_number || number < least || number > most)
    refuse(option, text, QString("a whole number from %1 to %2").arg(least).arg(most));
  return number;
}

Question question_of(const QCommandLineParser& parser) {
  Question question;
  if (int(parser.isSet("at-least")) + int(parser.isSet("exactly")) + int(parser.isSet("all")) > 1)
    leave(2, "--at-least, --exactly and --all exclude each other");
  question.mode = parser.isSet("all")       ? Question::ALL
                  : parser.isSet("exactly") ? Question::EXACTLY
                                            : Question::AT_LEAST;
  for (const char* option : {"at-least", "exactly"})
    if (parser.isSet(option)) question.count = whole(option, parser.value(option), 1, 999999);
  const QString rule = parser.value("rule");
  if (parser.isSet("rule") && rule != "constraints" && rule != "segments")
    refuse("rule", rule, "one of constraints|segments");
  if (parser.isSet("all") && rule == "constraints")
    leave(2, "--all counts segments, so it excludes --rule constraints");
  question.counts_segments = rule == "segments";
  return question;
}

Reading reading_of(const QCommandLineParser& parser) {
  Reading reading;
  reading.round_to_double = parser.isSet("round-to-double");
  reading.feature_edges = parser.isSet("feature-edges");
  reading.cuts = parser.isSet("cuts");
  reading.as_polytopes = parser.isSet("tangents");
  reading.hull = parser.isSet("hull");
  reading.format = parser.value("input-format").toStdString();
  reading.snap = parser.value("snap").toStdString();
  if (parser.isSet("snap") && reading.snap.empty()) refuse("snap", "", "a distance or auto");
  if (const QString mark = parser.value("decimal-mark"); parser.isSet("decimal-mark")) {
    if (mark != "." && mark != ",") refuse("decimal-mark", mark, "one of .|,");
    reading.decimal_mark = mark[0].toLatin1();
  }
  if (parser.isSet("columns"))
    for (const QString& name : parser.value("columns").split(',')) reading.columns.push_back(name.toStdString());
  const auto limit = [&](const char* option) {
    return parser.isSet(option) ? whole(option, parser.value(option), 1, 1000000000) : 0;
  };
  reading.max_segments = limit("max-segments");
  reading.max_digits = limit("max-digits");
  reading.max_exponent = limit("max-exponent");
  return reading;
}

Scene scene_of(const QCommandLineParser& parser) {
  Scene scene;
  scene.reading = reading_of(parser);
  if (parser.positionalArguments().empty()) {
    const QString key = parser.isSet("scene") ? parser.value("scene") : "tour";
    for (const Scene& built_in : built_in_scenes())
      if (built_in.key == key.toStdString()) scene = built_in;
    if (scene.key.empty()) refuse("scene", key, "one of " + scene_keys());
  } else if (parser.isSet("scene")) {
    leave(2, "--scene excludes files");
  }
  const Question question = question_of(parser);
  if (scene.reading.as_polytopes && (question.mode != Question::AT_LEAST || parser.isSet("rule")))
    leave(2, "the only query for tangents is --at-least");
  scene.question = question;
  if (const QStringList numbers = parser.value("pair").split(','); parser.isSet("pair")) {
    if (numbers.size() == 2)
      scene.pair = {whole("pair", numbers[0], 0, 1000000000), whole("pair", numbers[1], 0, 1000000000)};
    if (numbers.size() != 2 || scene.pair[0] == scene.pair[1])
      refuse("pair", parser.value("pair"), "two different numbers, such as 0,3");
  }
  return scene;
}

void refuse_any(const QCommandLineParser& parser, const QStringList& options, const QString& cause) {
  for (const QString& option : options)
    if (parser.isSet(option)) leave(2, QString("--%1 %2").arg(option, cause));
}

Mesh_scene mesh_scene_of(const QCommandLineParser& parser) {
  refuse_any(
      parser,
      {"scene", "pair", "element", "at-least", "exactly", "all", "rule", "tangents", "hull", "feature-edges", "cuts"},
      "does not go with --sees");
  if (parser.positionalArguments().empty()) leave(2, "--sees needs a mesh");
  const int lights = int(parser.isSet("from")) + int(parser.isSet("from-point")) + int(parser.isSet("from-direction")) +
                     int(parser.isSet("from-face"));
  if (lights > 1) leave(2, "--from, --from-point, --from-direction and --from-face exclude each other");
  if (lights == 0) refuse_any(parser, {"to-face"}, "needs --from, --from-point, --from-direction or --from-face");
  if (!parser.isSet("from")) refuse_any(parser, {"regulus"}, "needs --from");
  const auto face = [&](const char* option) { return whole(option, parser.value(option), 0, 1000000000); };
  Light light;
  if (parser.isSet("from-face")) light = {Light::FACE, face("from-face"), {}};
  for (const auto& [option, kind] : {std::pair("from-point", Light::POINT), {"from-direction", Light::SUN}}) {
    if (!parser.isSet(option)) continue;
    const QStringList words = parser.value(option).split(',');
    if (words.size() != 3) refuse(option, parser.value(option), "three numbers, such as 1,2.5,1/3");
    light = {kind, 0, {words[0].toStdString(), words[1].toStdString(), words[2].toStdString()}};
  }
  const QString sides = parser.isSet("sides") ? parser.value("sides") : "front";
  if (sides != "front" && sides != "both") refuse("sides", sides, "one of front|both");
  light.takes_both_sides = sides == "both";
  return {sources_at(parser.positionalArguments()),
          sources_at(parser.values("from")),
          reading_of(parser),
          light,
          parser.isSet("to-face") ? std::optional(face("to-face")) : std::nullopt,
          parser.isSet("regulus")};
}

void pick_when_solved(Main_window& window, std::size_t row) {
  auto* once = new QObject(&window);
  QObject::connect(&window.document(), &Document::activity_changed, once, [&window, row, once] {
    const Answer* answer = window.document().answer();
    if (window.document().is_busy() || answer == nullptr) return;
    if (row >= answer->rows())
      refuse("element", QString::number(row), QString("one of the %1 rows").arg(answer->rows()));
    window.document().disconnect(once);
    window.pick_element(row);
  });
}

template <class Any_document>
void take_screenshot_when_done(Window& window, const Any_document* document, const QString& path) {
  if (path.isEmpty()) return;
  QObject::connect(document, &Any_document::failed,
                   [document](const QString& cause) { leave(document->input() ? 1 : 2, cause); });
  const auto take = [&window, document, path] {
    if (document->is_busy()) return;
    try {
      window.save_picture(nullptr, path);
      leave(0);
    } catch (const std::exception& error) {
      leave(1, error.what());
    }
  };
  QObject::connect(document, &Any_document::activity_changed, &window, take, Qt::QueuedConnection);
}

} // namespace

int main(int argc, char** argv) {
  // With no display Qt would abort. Help, usage errors and screenshots need none.
#ifdef Q_OS_LINUX
  const bool has_display = !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
                           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
  const bool has_display = true;
#endif
  if (!has_display) qputenv("QT_QPA_PLATFORM", "offscreen");
  QApplication application(argc, argv);
  QApplication::setApplicationDisplayName("lts-viewer");
  QCommandLineParser parser;
  describe_options(parser);
  if (!parser.parse(QApplication::arguments())) leave(2, parser.errorText());
  if (parser.isSet("help")) parser.showHelp();
  const bool shows_shadows = parser.isSet("sees");
  if (!shows_shadows)
    refuse_any(parser, {"from", "from-point", "from-direction", "from-face", "to-face", "regulus", "sides"},
               "needs --sees");
  const Mesh_scene mesh_scene = shows_shadows ? mesh_scene_of(parser) : Mesh_scene();
  const Scene scene = scene_of(parser);
  const QString screenshot = parser.value("screenshot");
  if (parser.isSet("screenshot") && !screenshot.endsWith(".png", Qt::CaseInsensitive))
    refuse("screenshot", screenshot, "a name that ends in .png");
  if (!has_display && screenshot.isEmpty())
    leave(1, "there is no display: set DISPLAY, or save a picture with --screenshot FILE.png");

  if (shows_shadows) {
    Shadow_window window;
    take_screenshot_when_done(window, &window, screenshot);
    window.open(mesh_scene);
    window.show();
    leave(QApplication::exec());
  }
  Main_window window;
  if (parser.isSet("element")) pick_when_solved(window, whole("element", parser.value("element"), 0, 1000000000));
  take_screenshot_when_done(window, &window.document(), screenshot);
  if (parser.positionalArguments().empty())
    window.document().open(scene);
  else
    window.open_files(parser.positionalArguments(), scene);
  window.show();
  leave(QApplication::exec());
}
