#ifndef LTS_VIEWER_DRIVER_H
#define LTS_VIEWER_DRIVER_H

#include "Main_window.h"

#include <QAction>
#include <QApplication>
#include <QDropEvent>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>

#include <random>

namespace viewer {

// A window on the screen, and a user's ways of working it.
struct Driver {
  QTemporaryDir folder;
  Main_window window;
  Document& document = window.document();
  Space_view& space = window.space();
  Chart_view &square = window.square(), &sphere = window.sphere();

  explicit Driver(const Answer::Limits& limits = {}) : window(limits) {
    window.show();
    window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&window, 60000));
  }

  template <class Widget>
  Widget* part(const char* name) {
    return window.findChild<Widget*>(name);
  }

  QString details() { return part<QPlainTextEdit>("details")->toPlainText(); }
  int element_rows() { return part<QTableView>("elements")->model()->rowCount(); }

  void wait() {
    QVERIFY(QTest::qWaitFor([&] { return !document.is_busy(); }, 120000));
    QApplication::processEvents();
  }

  void choose(const QString& menu_item) {
    for (QAction* action : window.findChildren<QAction*>())
      if (action->text().remove('&').startsWith(menu_item)) {
        action->trigger();
        return wait();
      }
    QFAIL(qPrintable("no menu item " + menu_item));
  }

  void choose_with_file(const QString& menu_item, const QString& path) {
    QTimer::singleShot(0, &window, [&] {
      auto* dialog = window.findChild<QFileDialog*>();
      dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
      static_cast<QDialog*>(dialog)->accept();
    });
    choose(menu_item);
  }

  QString write(const QString& name, const QByteArray& text) {
    QFile file(folder.filePath(name));
    return file.open(QIODevice::WriteOnly) && file.write(text) == text.size() ? file.fileName() : QString();
  }

  QByteArray read(const QString& name) {
    QFile file(folder.filePath(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
  }

  void drop(const QString& path) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    QDragEnterEvent enter({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&window, &enter);
    QVERIFY(enter.isAccepted());
    QDropEvent release({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&window, &release);
  }

  void click(QWidget& widget, const QPointF& position, Qt::KeyboardModifiers modifiers = {}) {
    QTest::mouseClick(&widget, Qt::LeftButton, modifiers, position.toPoint());
    wait();
  }

  void click_row(const char* table, int row, Qt::KeyboardModifiers modifiers = {}) {
    auto* view = part<QTableView>(table);
    view->scrollTo(view->model()->index(row, 0));
    click(*view->viewport(), view->visualRect(view->model()->index(row, 0)).center(), modifiers);
  }

  void click_segment(std::size_t number, double t) {
    click(space, space.camera().project(document.input()->segments()[number].at(t)));
  }

  void type_coordinate(int row, int column, const QString& text) {
    auto* view = part<QTableView>("segments");
    view->edit(view->model()->index(row, column));
    auto* editor = view->findChildren<QLineEdit*>().last();
    QTest::keyClicks(editor, text);
    QTest::keyClick(editor, Qt::Key_Return);
    QApplication::processEvents();
    wait();
  }

  // The text of the open dialog, which is then closed. Empty if there is none.
  QString dismiss_dialog() {
    for (QMessageBox* box : window.findChildren<QMessageBox*>())
      if (box->isVisible()) {
        QString text = box->textFormat() == Qt::PlainText ? box->text() : "markup";
        box->close();
        return text;
      }
    return {};
  }

  int row_of(const QString& kind, const QString& generators) {
    const QAbstractItemModel& model = *part<QTableView>("elements")->model();
    for (int row = 0; row < model.rowCount(); ++row)
      if (model.index(row, 0).data() == kind && model.index(row, 1).data() == generators) return row;
    return -1;
  }

  static void move(QWidget& widget, const QPointF& position, Qt::MouseButtons buttons = {}) {
    QMouseEvent event(QEvent::MouseMove, position, widget.mapToGlobal(position), Qt::NoButton, buttons, {});
    QApplication::sendEvent(&widget, &event);
  }

  static void drag(QWidget& widget, const QPoint& step, Qt::MouseButton button = Qt::LeftButton) {
    QTest::mousePress(&widget, button, {}, {100, 100});
    move(widget, QPoint(100, 100) + step, button);
    QTest::mouseRelease(&widget, button, {}, QPoint(100, 100) + step);
  }

  static void scroll(QWidget& widget, const QPointF& position, int notches) {
    QWheelEvent event(position, widget.mapToGlobal(position), {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(&widget, &event);
  }
};

inline int count_pixels(const QImage& image, bool (*counts)(QRgb)) {
  int count = 0;
  for (int y = 0; y < image.height(); ++y)
    for (int x = 0; x < image.width(); ++x) count += counts(image.pixel(x, y)) ? 1 : 0;
  return count;
}

// Long segments between random points of a cube.
inline QByteArray random_table(int count) {
  std::mt19937 random(7);
  QByteArray table;
  for (int k = 0; k < 6 * count; ++k)
    table += QByteArray::number(static_cast<uint>(random() % 1000000)) + (k % 6 == 5 ? '\n' : ' ');
  return table;
}

} // namespace viewer

#endif // LTS_VIEWER_DRIVER_H
