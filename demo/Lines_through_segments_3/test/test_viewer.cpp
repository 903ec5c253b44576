#include "Driver.h"
#include "Shadow_window.h"

#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QProcess>
#include <QProgressBar>
#include <QPushButton>
#include <QSpinBox>
#include <QSvgRenderer>

using namespace viewer;

namespace {

enum Kind { LINE, FAN, REGULUS, PLANAR };

// The four transversals run from the end of one segment to the start of the next.
const QByteArray four = "1 -2 -2 1 3 3\n2 1 -2 -3 1 3\n-1 2 -2 -1 -3 3\n-2 -1 -2 3 -1 3\n";

bool is_surface_blue(QRgb p) { return qBlue(p) > qRed(p) + 30 && qGreen(p) > qRed(p) + 10 && qRed(p) > 90; }
bool is_eligible_yellow(QRgb p) { return (p & 0xffffff) == colors::eligible; }
bool is_picked_pink(QRgb p) { return (p & 0xffffff) == colors::picked; }
bool is_near(const Spot& p, double x, double y) { return std::hypot(p.x - x, p.y - y) < 1e-9; }

std::vector<Spot> eligible_vertices(const Chart& chart) {
  std::vector<Spot> spots;
  for (std::size_t k = 0; k < chart.cells(0).size(); ++k)
    if (chart.cells(0)[k].is_eligible) spots.push_back(chart.vertex(k));
  return spots;
}

// Faces 0 to 4 are a row of floor tiles, 2 wide from x = -1. Face 5 is a shield at height 2 for -2 < x < 3, and face 6
// a small lamp at height 4 for 0 < x < 1, which looks down. The shield's umbra ends at x = 5, its penumbra at x = 6.
QByteArray shielded_floor() {
  QByteArray text;
  const auto add = [&](int from, int to, int half_width, int z, bool looks_up) {
    for (const auto& [x, y] : {std::pair(from, -half_width), {to, -half_width}, {to, half_width}, {from, half_width}})
      text += QString("v %1 %2 %3\n").arg(x).arg(y).arg(z).toUtf8();
    text += looks_up ? "f -4 -3 -2 -1\n" : "f -1 -2 -3 -4\n";
  };
  for (int x = -1; x < 9; x += 2) add(x, x + 2, 1, 0, true);
  add(-2, 3, 2, 2, true);
  add(0, 1, 1, 4, false);
  return text;
}

struct Shadow_driver : Driver {
  Shadow_window* shadows = nullptr;

  Shadow_driver() {
    choose_with_file("Open a Mesh", write("floor.obj", shielded_floor()));
    shadows = window.findChild<Shadow_window*>();
    settle();
  }

  void settle() {
    QVERIFY(QTest::qWaitFor([&] { return !shadows->is_busy(); }, 120000));
  }

  QPointF middle_of(std::size_t face) {
    const Mesh::Outline& corners = shadows->input()->faces()[face];
    return shadows->view().camera().project((corners[0] + corners[2]) * 0.5);
  }

  void press(QWidget* widget, const QPointF& position = {8, 8}) {
    click(*widget, position);
    settle();
  }

  void click_face(std::size_t face, double pitch) {
    shadows->view().look_from(1.5, pitch);
    press(&shadows->view(), middle_of(face));
  }

  void type(const char* axis, const QString& text) {
    shadows->findChild<QLineEdit*>(axis)->setText(text);
    QTest::keyClick(shadows->findChild<QLineEdit*>(axis), Qt::Key_Return);
    settle();
  }

  // A letter for each face: umbra, penumbra or lit.
  QString shades() {
    QString letters;
    if (shadows->shadows() != nullptr)
      for (const Shadows::Shade shade : shadows->shadows()->shades()) letters += "upl"[shade];
    return letters;
  }

  QString text_of(const char* label) { return shadows->findChild<QLabel*>(label)->text(); }
};

} // namespace

class Test_viewer : public QObject {
  Q_OBJECT

private slots:
  void initTestCase() { QApplication::setAttribute(Qt::AA_DontUseNativeDialogs); }

  void opens_a_file_by_menu() {
    Driver d;
    d.choose_with_file("Open Segments", d.write("four.txt", four));
    QCOMPARE(d.window.windowTitle(), "four.txt");
    QCOMPARE(d.element_rows(), 4);
    QVERIFY(d.space.uses_opengl());
    QCOMPARE(d.space.drawing()[input_layer].ribbons.size(), 4U);
    QCOMPARE(d.space.drawing()[LINE].ribbons.size(), 4U);
    QCOMPARE(eligible_vertices(*d.square.chart()).size(), 4U);
    QVERIFY(count_pixels(d.square.grab().toImage(), is_eligible_yellow) > 0);
    QVERIFY(!d.sphere.isVisible());
  }

  void opens_a_dropped_mesh_as_segments() {
    Driver d;
    d.drop(d.write("tetrahedron.OFF", "OFF\n4 4 0\n0 0 0\n1 0 0\n0 1 0\n0 0 1\n3 0 1 2\n3 0 1 3\n3 0 2 3\n3 1 2 3\n"));
    d.wait();
    QCOMPARE(d.part<QTableView>("segments")->model()->rowCount(), 6);
    QCOMPARE(d.part<QComboBox>("junction")->count(), 4);
    QVERIFY(d.sphere.isVisible() && d.sphere.chart() != nullptr);
  }

  void shows_each_built_in_scene() {
    Driver d;
    for (const auto& [title, kind, count] : {std::tuple("A first look", FAN, 1U),
                                             {"Hyperboloid", REGULUS, 24U},
                                             {"Paraboloid", REGULUS, 3U},
                                             {"Grid", LINE, 81U},
                                             {"Four segments", LINE, 4U},
                                             {"Tangents", LINE, 8U}}) {
      d.choose(title);
      QCOMPARE(d.document.answer()->drawn(kind).size(), count);
      QVERIFY2(!d.square.chart()->is_blank() && d.part<QLabel>("caption")->isVisible(), title);
      QVERIFY2(count_pixels(d.square.grab().toImage(), is_eligible_yellow) > 0, title);
    }
  }

  void marks_only_tangents_among_polytopes() {
    Driver d;
    d.choose("Tangents");
    d.click_row("elements", d.row_of("line", "1, 17, 25, 35"));
    QVERIFY(d.details().contains("Tangent to polytopes 0, 1, 2, 3."));
    QCOMPARE(d.square.chart()->segments(), (Numbers{1, 35}));
    QCOMPARE(d.square.tangents().size(), 2U);
    QVERIFY(eligible_vertices(*d.square.chart()).empty());
    d.choose_with_file("Open Polytopes", d.write("open.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 3\nf 1 2 4\n"));
    QVERIFY(d.dismiss_dialog().contains("open.obj: part 1 of 1"));
    QCOMPARE(d.document.input()->polytopes().size(), 4U);
  }

  void picks_a_pair_in_space_and_in_the_list() {
    Driver d;
    d.choose("Paraboloid");
    d.click_segment(3, 0.5);
    QCOMPARE(d.space.marks().pair, Numbers{3});
    d.click_segment(2, 0.5);
    QCOMPARE(d.square.chart()->segments(), (Numbers{3, 2}));
    QCOMPARE(d.part<QSpinBox>("first segment")->value(), 3);
    d.click_row("segments", 1);
    d.click_row("segments", 4, Qt::ControlModifier);
    QCOMPARE(d.square.chart()->segments(), (Numbers{1, 4}));
    QCOMPARE(d.space.marks().pair, (Numbers{1, 4}));
    d.part<QSpinBox>("first segment")->setValue(4);
    QVERIFY(d.square.chart() == nullptr);
  }

  void picks_a_vertex_an_edge_and_a_face() {
    Driver d;
    d.choose("Four segments");
    d.click(d.square, d.square.to_screen({0, 0.5}));
    QCOMPARE(d.space.marks().picked.generators, (Numbers{0, 1, 2, 3}));
    QCOMPARE(d.space.marks().picked.shape.lines.size(), 1U);
    QVERIFY(d.details().contains("(1, -2, -2)"));
    QVERIFY(count_pixels(d.space.grab().toImage(), is_picked_pink) > 100);
    d.choose("Paraboloid");
    QVERIFY(d.space.marks().picked.generators.empty());
    d.click(d.square, d.square.to_screen({0.5, 0.5}));
    QCOMPARE(d.square.picked_cell().value_or(Cell_id()).dimension, 1);
    QCOMPARE(d.space.marks().picked.generators, (Numbers{0, 1, 2, 3, 4}));
    d.choose("Grid");
    d.click(d.square, d.square.to_screen({0.42, 0.6}));
    QCOMPARE(d.square.picked_cell().value_or(Cell_id()).dimension, 2);
    QCOMPARE(d.space.marks().picked.generators, (Numbers{0, 1, 2, 4}));
    QVERIFY(d.details().contains("weight is 4, which the query accepts"));
  }

  void turns_the_hemisphere_and_picks_on_it() {
    Driver d;
    d.choose("Grid");
    d.click(d.space, d.space.camera().project(d.space.marks().junctions[2]));
    QCOMPARE(d.part<QComboBox>("junction")->currentIndex(), 2);
    QCOMPARE(d.sphere.chart()->segments(), (Numbers{1, 3}));
    const Spot diagonal{3 / std::sqrt(67.0), 7 / std::sqrt(67.0)}; // from (-3, 0, 0) to (0, 3, 7)
    const QPointF before = d.sphere.to_screen(diagonal);
    Driver::drag(d.sphere, {0, 60});
    QVERIFY(QLineF(before, d.sphere.to_screen(diagonal)).length() > 10);
    d.click(d.sphere, d.sphere.to_screen(diagonal));
    QCOMPARE(d.space.marks().picked.generators, (Numbers{1, 3, 8, 10}));
  }

  void sweeps_a_line_with_the_pointer() {
    Driver d;
    d.choose("Paraboloid");
    Driver::move(d.square, d.square.to_screen({0.25, 0.75}));
    QCOMPARE(d.space.marks().swept.generators, (Numbers{0, 4}));
    const Stick line = d.space.marks().swept.shape.lines.at(0);
    QVERIFY(line.distance_of_line_to(d.document.input()->segments()[0].at(0.25)) < 1e-9);
    QVERIFY(line.distance_of_line_to(d.document.input()->segments()[4].at(0.75)) < 1e-9);
    Driver::move(d.square, {1, 1});
    QVERIFY(d.space.marks().swept.shape.lines.empty());
  }

  void zooms_until_close_vertices_part() {
    Driver d;
    d.drop(d.write("close.txt",
                   "0 0 0 1 0 0\n0 0 2 0 1 2\n0.25 0.25 1 0.25 0.25 1\n0.2500000001 0.25 1 0.2500000001 0.25 1\n"));
    d.wait();
    d.click_row("segments", 0);
    d.click_row("segments", 1, Qt::ControlModifier);
    for (int k = 0; k < 10; ++k) Driver::scroll(d.square, d.square.to_screen({0.5, 0.5}), 4);
    d.click(d.square, d.square.to_screen({0.5, 0.5}));
    QCOMPARE(d.space.marks().picked.generators, (Numbers{0, 1, 2}));
    d.click(d.square, d.square.to_screen({0.5000000002, 0.5}));
    QCOMPARE(d.space.marks().picked.generators, (Numbers{0, 1, 3}));
  }

  void finds_something_to_show_with_no_answer() {
    Driver d;
    d.drop(d.write("three.txt", "50 -70 0 50 -70 1\n0 0 0 1 0 0\n0 0 2 0 1 2\n0.2 0.2 1 0.3 0.4 1.1\n"));
    d.wait();
    QCOMPARE(d.element_rows(), 0);
    QCOMPARE(d.square.chart()->segments(), (Numbers{1, 2}));
    QVERIFY(!d.square.chart()->is_blank());
  }

  void shows_a_picked_element_in_each_view() {
    Driver d;
    d.choose("A first look");
    d.click_row("elements", d.row_of("regulus", "0, 1, 2, 3"));
    QVERIFY(is_near(d.square.picked_trace().spots.front(), 0, 0) ||
            is_near(d.square.picked_trace().spots.back(), 0, 0));
    QVERIFY(d.sphere.picked_trace().spots.empty());
    d.click_row("elements", d.row_of("fan", "0, 4, 5, 6"));
    QCOMPARE(d.space.marks().picked.generators, (Numbers{0, 4, 5, 6}));
    QVERIFY(!d.square.picked_trace().spots.empty() && !d.sphere.picked_trace().spots.empty());
    QVERIFY(d.details().contains("apex (4, 0, -2)"));
    QTest::mouseClick(d.part<QPushButton>("copy"), Qt::LeftButton);
    QVERIFY(
        QApplication::clipboard()->text().startsWith(R"({"kind":"fan","segments":[0,4,5,6],"apex":["4","0","-2"])"));
  }

  void moves_the_camera_and_hides_kinds() {
    Driver d;
    d.choose("Paraboloid");
    const Camera first = d.space.camera();
    Driver::drag(d.space, {30, 0}, Qt::RightButton);
    QVERIFY(QLineF(d.space.camera().project({}), first.project({}) + QPointF(30, 0)).length() < 1e-6);
    Driver::scroll(d.space, {200, 200}, 1);
    QVERIFY(d.space.camera().zoom > first.zoom);
    QTest::keyClick(&d.space, Qt::Key_F);
    QCOMPARE(d.space.camera().zoom, first.zoom);
    Driver::drag(d.space, {20, 0});
    QVERIFY(d.space.camera().yaw < first.yaw);
    const int blue = count_pixels(d.space.grab().toImage(), is_surface_blue);
    d.part<QCheckBox>("regulus")->click();
    QVERIFY(blue > 10000 && count_pixels(d.space.grab().toImage(), is_surface_blue) < blue / 10);
  }

  void changes_the_query() {
    Driver d;
    d.choose("Paraboloid");
    QTest::keyClick(d.part<QComboBox>("mode"), Qt::Key_Down);
    d.wait();
    QCOMPARE(d.element_rows(), 2);
    QTest::keyClick(d.part<QSpinBox>("count"), Qt::Key_Up);
    d.wait();
    QCOMPARE(d.element_rows(), 1);
    QCOMPARE(d.row_of("regulus", "0–4"), 0);
    QCOMPARE(eligible_vertices(*d.square.chart()).size(), 2U);
    QTest::keyClick(d.part<QSpinBox>("count"), Qt::Key_Up);
    d.wait();
    QVERIFY(d.space.drawing()[REGULUS].facets.empty());
    QCOMPARE(d.part<QLabel>("notice")->text(), "No line satisfies the query.");
  }

  void edits_a_coordinate_and_undoes_it() {
    Driver d;
    d.choose("Paraboloid");
    d.type_coordinate(2, 4, "7/2");
    QCOMPARE(d.document.input()->coordinate_text(2, 4), "3.5");
    QCOMPARE(d.element_rows(), 3);
    d.type_coordinate(2, 1, "3.25");
    QCOMPARE(d.element_rows(), 1);
    QCOMPARE(d.row_of("regulus", "0, 1, 3, 4"), 0);
    d.type_coordinate(2, 1, "1 2");
    QVERIFY(d.dismiss_dialog().contains("'1 2' is not a number"));
    d.choose("Undo");
    QCOMPARE(d.element_rows(), 3);
  }

  void cancels_and_goes_on() {
    Driver d;
    d.drop(d.write("large.txt", random_table(1500)));
    QTRY_VERIFY_WITH_TIMEOUT(d.part<QProgressBar>("progress")->text().startsWith("Solving"), 60000);
    QTest::mouseClick(d.part<QPushButton>("cancel"), Qt::LeftButton);
    QVERIFY(!d.document.is_busy() && d.document.answer() == nullptr);
    QVERIFY(d.part<QPushButton>("solve")->isVisible() && !d.part<QPushButton>("cancel")->isVisible());
    QCOMPARE(d.space.drawing()[input_layer].ribbons.size(), 1500U);
    d.choose("Four segments");
    QCOMPARE(d.element_rows(), 4);
  }

  void keeps_the_scene_after_a_bad_file() {
    Driver d;
    d.choose("Four segments");
    const QString path = d.write("<b>bad.txt", "0 0 0 1 1 1\n0 0 0 1 one 1\n");
    d.drop(path);
    d.wait();
    QVERIFY(d.dismiss_dialog().startsWith(path + ": row 2: "));
    d.drop(d.write("huge.txt", "0 0 0 1 1 1e400\n"));
    d.wait();
    QVERIFY(d.dismiss_dialog().contains("too large to draw"));
    QCOMPARE(d.element_rows(), 4);
    QCOMPARE(d.space.drawing()[LINE].ribbons.size(), 4U);
    QCOMPARE(d.square.chart()->segments(), (Numbers{0, 2}));
  }

  void thins_a_large_answer_but_saves_it_all() {
    Driver d({50, 20, 5});
    d.choose("Grid");
    QCOMPARE(d.space.drawing()[LINE].ribbons.size(), 20U);
    QCOMPARE(d.document.answer()->drawn(PLANAR).size(), 5U);
    QVERIFY(d.part<QLabel>("notice")->isVisible() && d.part<QLabel>("notice")->text().contains("25 are drawn"));
    d.choose_with_file("Save Answer", d.folder.filePath("answer"));
    QCOMPARE(d.read("answer.jsonl").count(R"("kind":"line")"), 81);
    d.choose_with_file("Save Answer", d.write("answer.doc", "") + "x");
    QVERIFY(d.dismiss_dialog().contains("must end in .jsonl") && !QFile::exists(d.folder.filePath("answer.docx")));
  }

  void saves_pictures_and_segments() {
    Driver d;
    d.choose("A first look");
    for (const auto& [item, counts] :
         {std::pair("Space…", &is_surface_blue), {"Ψ…", &is_eligible_yellow}, {"Ξ…", &is_eligible_yellow}}) {
      const QString stem = d.folder.filePath(QString::number(QDir(d.folder.path()).count()));
      d.choose_with_file(item, stem + ".png");
      d.choose_with_file(item, stem + ".svg");
      QImage image(stem + ".png");
      const int in_png = count_pixels(image, counts);
      image.fill(Qt::black);
      QPainter painter(&image);
      QSvgRenderer(stem + ".svg").render(&painter);
      QVERIFY2(in_png > 50 && std::abs(count_pixels(image, counts) - in_png) < in_png / 2, item);
    }
    d.choose_with_file("Save Segments", d.folder.filePath("segments.txt"));
    QVERIFY(d.read("segments.txt").startsWith("8\n-8 -4 -4 -8 4 4 # 0\n"));
  }

  void shows_the_shadows_of_a_clicked_face_and_a_sight() {
    Shadow_driver d;
    Mesh_view& view = d.shadows->view();
    QCOMPARE(d.shadows->windowTitle(), "floor.obj");
    d.click_face(6, -1.2); // through the backs of the floor and the shield
    QCOMPARE(d.shades(), "uuupllu");
    QCOMPARE(d.text_of("in umbra"), "3 in umbra");
    d.click_face(3, 0.3);
    QVERIFY(d.text_of("details").startsWith("From face 6, face 3 is in penumbra. A clear sight runs from ("));
    const Mesh& mesh = *d.shadows->input();
    const Stick sight = view.sight().value();
    QVERIFY(std::abs(sight.from.z - mesh.faces()[6][0].z) + std::abs(sight.to.z - mesh.faces()[3][0].z) < 1e-9);
    QVERIFY(sight.at(0.5).x > mesh.faces()[5][1].x);
    d.click_face(2, 0.3);
    QVERIFY(d.text_of("details").endsWith("face 2 is in umbra. No sight is clear.") && !view.sight());
    const QImage picture = view.grab().toImage();
    const auto red_of = [&](std::size_t face) { return qRed(picture.pixel(d.middle_of(face).toPoint())); };
    QVERIFY(red_of(1) < 80 && red_of(3) > 110 && red_of(3) + 40 < red_of(4));
    d.press(&view);
    QCOMPARE(d.shades(), "");
    d.press(d.shadows->findChild<QCheckBox*>("backs"));
    d.click_face(0, -1.5);
    QCOMPARE(d.shades(), "uuuuuuu");
    d.press(d.shadows->findChild<QCheckBox*>("both sides"));
    QCOMPARE(d.shades(), "uuuuulu");
  }

  void shows_the_shadows_of_a_point_and_of_a_lamp() {
    Shadow_driver d;
    d.press(d.shadows->findChild<QPushButton*>("place"));
    d.click_face(4, 1);
    QCOMPARE(d.shades(), "lllllul"); // It hovers under the shield.
    d.type("x", "1");
    d.type("y", "0");
    d.type("z", "4");
    QCOMPARE(d.shades(), "uuulllu"); // The shadow ends just on the rim of tile 3.
    d.type("x", "0.999999999999999999999");
    QCOMPARE(d.shades(), "uuupllu");
    d.type("x", "<b>1");
    QVERIFY(d.dismiss_dialog().contains("'<b>1' is not a number"));
    QCOMPARE(d.shades(), "uuupllu");
    d.choose_with_file("Open Lamp", d.write("bare.obj", "v 0 0 0\nv 1 0 0\nl 1 2\n"));
    d.settle();
    QVERIFY(d.dismiss_dialog().contains("bare.obj: the file has no faces"));
    d.choose_with_file("Open Lamp", d.write("lamp.obj", "v 8 0 1\nv 8 1 1\nv 9 0 1\nf 1 2 3\n"));
    d.settle();
    QCOMPARE(d.shades(), "llllluu");
  }

  void cuts_a_face_along_the_outline_and_shows_its_fan() {
    Shadow_driver d;
    Mesh_view& view = d.shadows->view();
    d.type("x", "0");
    d.type("y", "0");
    d.type("z", "4"); // The shield's shadow ends at x = 6, in the middle of tile 3.
    view.look_from(1.5, 0.3);
    const Mesh::Outline& tile = d.shadows->input()->faces()[3];
    const auto on_tile = [&](double t) {
      return view.camera().project(Stick{(tile[0] + tile[3]) * 0.5, (tile[1] + tile[2]) * 0.5}.at(t));
    };
    const QImage picture = view.grab().toImage();
    QVERIFY(qRed(picture.pixel(on_tile(0.4).toPoint())) < 80 && qRed(picture.pixel(on_tile(0.6).toPoint())) > 150);
    d.press(&view, on_tile(0.8));
    QVERIFY(d.text_of("details").startsWith("From the point, face 3 is 50.0% lit, 50.0% in umbra. A clear sight runs"));
    QVERIFY(view.sight().value().to.x > (tile[0].x + tile[1].x) / 2);
    d.press(&view, on_tile(0.5));
    QVERIFY(d.text_of("details").startsWith("A fan bounds the lit part of face 3."));
    QVERIFY(d.text_of("details").endsWith("1: (0, 0, 4)."));
    for (const Stick& line : view.caster().value().shape.lines)
      QVERIFY(length(line.to - d.shadows->shadows()->point()) < 1e-9);
    QVERIFY(d.shadows->sphere().isVisible() && !d.shadows->square().isVisible());
    QVERIFY(!d.shadows->sphere().picked_trace().spots.empty());
    for (const Spot& spot : d.shadows->sphere().picked_trace().spots)
      QVERIFY(std::abs(3 * spot.y + 2 * on_hemisphere(spot).x) < 1e-9);
    d.press(&view);
    QVERIFY(!view.caster() && !d.shadows->sphere().isVisible());
    QCOMPARE(d.shades(), "uuupllu");
  }

  void follows_a_dragged_sun() {
    Shadow_driver d;
    Mesh_view& view = d.shadows->view();
    view.look_from(1.5707963267948966, 0.2);
    d.press(d.shadows->findChild<QPushButton*>("sun"));
    d.type("x", "0");
    d.type("y", "0");
    QCOMPARE(d.shades(), "uulllpu");
    const QPointF start = view.sun_on_screen(), end = start + QPointF(200, 100); // Right is towards smaller x.
    QTest::mousePress(&view, Qt::LeftButton, {}, start.toPoint());
    for (int step = 1; step <= 10; ++step) Driver::move(view, start + (end - start) * (step / 10.0), Qt::LeftButton);
    QTest::mouseRelease(&view, Qt::LeftButton, {}, end.toPoint());
    d.settle();
    QVERIFY(QLineF(view.sun_on_screen(), end).length() < 1);
    QVERIFY(d.shadows->shadows()->point().x < -0.5 && d.shades()[2] != 'l');
    QCOMPARE(view.camera().pitch, 0.2);
    d.type("x", "0");
    d.type("y", "0");
    d.type("z", "0");
    QVERIFY(d.dismiss_dialog().contains("the direction is zero"));
  }

  // The curved side of the umbra runs on the floor from (299, 45) to (352, 157).
  void shows_the_regulus_of_a_curved_outline() {
    Shadow_driver d;
    Mesh_view& view = d.shadows->view();
    d.shadows->open({sources_at({LTS_DATA "room.obj"}), sources_at({LTS_DATA "lamp.obj"}), {}, {}, {}});
    d.settle();
    view.look_from(-1, 0.7);
    const auto& borders = d.shadows->shadows()->borders();
    const auto arc = std::find_if(borders.begin(), borders.end(), [](const Shadows::Border& b) {
      return b.face == 0 && b.is_curved && length(b.points.back() - b.points[0]) > 0.25;
    });
    QVERIFY(arc != borders.end());
    d.press(&view, view.camera().project(arc->points[arc->points.size() / 2]));
    QVERIFY(d.text_of("details").startsWith("A regulus bounds the umbra of face 0."));
    const Shadows::Caster& caster = view.caster().value();
    QCOMPARE(caster.edges.size(), 3U);
    QVERIFY(caster.shape.lines.size() > 20);
    for (const Stick& line : caster.shape.lines) {
      QVERIFY(std::abs(line.from.z - arc->points[0].z) + std::abs(line.to.z - d.shadows->input()->lamp()[0][0].z) <
              1e-3);
      for (const Stick& edge : caster.edges) QVERIFY(line.distance_of_line_to(edge.at(contact(line, edge))) < 1e-3);
    }
    QVERIFY(d.shadows->square().isVisible() && d.shadows->square().picked_trace().is_curve);
    QVERIFY(count_pixels(view.grab().toImage(), is_surface_blue) > 1000);
    for (std::size_t k = 0; k < borders.size(); ++k) {
      const Shadows::Caster other = d.shadows->shadows()->caster_of(k);
      QVERIFY2(other.chart && other.trace.spots.size() == other.shape.lines.size(), other.text.c_str());
    }
  }

  void snaps_a_window_out_of_its_wall() {
    Shadow_driver d;
    const QString mesh = d.write("window.obj", "v 0 0 0\nv 9.000001 0 0\nv 9 9.123457 0\nv 0 9 0\nf 1 2 3 4\n"
                                               "v 1.234567 1 -0.000001\nv 2 1 -0.000001\nv 2 2 -0.000001\nf 5 6 7\n");
    d.shadows->open({sources_at({mesh}), {}, {}, {Light::POINT, 0, {"3", "3", "5"}}, {}});
    d.settle();
    QCOMPARE(d.shades(), "lu");
    d.press(d.shadows->findChild<QCheckBox*>("snap"));
    QCOMPARE(d.shades(), "ll");
  }

  void takes_a_screenshot_of_shadows() {
    Driver d;
    const QString picture = d.folder.filePath("shot.png"), mesh = d.write("floor.obj", shielded_floor());
    const auto run = [&](const QStringList& options) {
      return QProcess::execute(LTS_VIEWER_PROGRAM, QStringList{mesh, "--screenshot", picture} + options);
    };
    QCOMPARE(run({"--from-face", "6"}), 2);
    QCOMPARE(run({"--sees", "--from-face", "7"}), 2);
    QCOMPARE(run({"--sees", "--from-face", "6", "--to-face", "7"}), 2);
    QVERIFY(!QFile::exists(picture));
    QCOMPARE(run({"--sees", "--from-point", "1/2,0,3", "--to-face", "4"}), 0);
    QVERIFY(count_pixels(QImage(picture), is_picked_pink) > 10);
  }

  void takes_a_screenshot_from_the_command_line() {
    Driver d;
    const QString picture = d.folder.filePath("shot.png"), good = d.write("four.txt", four);
    QCOMPARE(QProcess::execute(LTS_VIEWER_PROGRAM, {d.write("bad.txt", "1 2 3\n"), "--screenshot", picture}), 2);
    QCOMPARE(QProcess::execute(LTS_VIEWER_PROGRAM, {good, "--pair", "0,4", "--screenshot", picture}), 2);
    QCOMPARE(QProcess::execute(LTS_VIEWER_PROGRAM, {good, "--screenshot", d.folder.filePath("no/shot.png")}), 1);
    QVERIFY(!QFile::exists(picture));
    QCOMPARE(QProcess::execute(LTS_VIEWER_PROGRAM, {good, "--element", "3", "--screenshot", picture}), 0);
    QVERIFY(count_pixels(QImage(picture), is_eligible_yellow) > 0 &&
            count_pixels(QImage(picture), is_picked_pink) > 100);
  }
};

QTEST_MAIN(Test_viewer)

#include "test_viewer.moc"
