#include "Window.h"

#include "save_file.h"

#include <QCoreApplication>
#include <QDropEvent>
#include <QFileDialog>
#include <QMessageBox>
#include <QMimeData>
#include <QStatusBar>
#include <QSvgGenerator>

namespace viewer {

std::vector<Source> sources_at(const QStringList& paths) {
  std::vector<Source> sources;
  for (const QString& path : paths) {
    Source& source = sources.emplace_back(Source{QFile::encodeName(path).toStdString(), {}});
    if (QFile input; path == "-" && input.open(stdin, QIODevice::ReadOnly))
      source = {"standard input", input.readAll().toStdString()};
  }
  return sources;
}

QString title_of(const std::vector<Source>& sources) {
  QStringList names;
  for (const Source& source : sources) names << QFileInfo(QString::fromStdString(source.name)).fileName();
  return names.join(", ");
}

QStringList Window::ask_for_meshes() {
  return QFileDialog::getOpenFileNames(this, "Open", {}, QString("Meshes (%1 *.gz);;All files (*)").arg(mesh_patterns));
}

std::pair<QString, QString> Window::ask_for_name(const QString& title, const QStringList& filters) {
  QFileDialog dialog(this, title);
  dialog.setAcceptMode(QFileDialog::AcceptSave);
  dialog.setNameFilters(filters);
  const auto follow = [&](const QString& filter) { dialog.setDefaultSuffix(filter.section("*.", -1).chopped(1)); };
  follow(filters[0]);
  QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, follow);
  if (dialog.exec() != QDialog::Accepted) return {};
  return {dialog.selectedFiles().value(0), dialog.selectedNameFilter()};
}

QStringList Window::local_files(const QMimeData& data) {
  QStringList paths;
  for (const QUrl& url : data.urls())
    if (url.isLocalFile()) paths << url.toLocalFile();
  return paths;
}

void Window::show_failure(const QString& cause) {
  auto* box = new QMessageBox(QMessageBox::Warning, "lts-viewer", cause, QMessageBox::Ok, this);
  box->setTextFormat(Qt::PlainText);
  box->setAttribute(Qt::WA_DeleteOnClose);
  box->open();
}

void Window::ask_to_save_picture(Canvas* view) {
  QStringList filters{"PNG (*.png)"};
  if (view != nullptr) filters << "SVG (*.svg)";
  const QString path = ask_for_name("Save a picture", filters).first;
  if (path.isEmpty()) return;
  try {
    save_picture(view, path);
    statusBar()->showMessage("Saved " + path, 8000);
  } catch (const std::exception& error) {
    show_failure(error.what());
  }
}

void Window::save_picture(Canvas* view, const QString& path) {
  if (path.endsWith(".png", Qt::CaseInsensitive)) {
    QWidget* widget = view != nullptr ? view : static_cast<QWidget*>(this);
    // A new notice resizes Space, and each level of the layout asks for the next by an event.
    for (int level = 0; level < 4; ++level) QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    settle();
    return save_file(path, [&](QIODevice& file) { return widget->grab().save(&file, "PNG"); });
  }
  if (view == nullptr || !path.endsWith(".svg", Qt::CaseInsensitive))
    throw std::invalid_argument(path.toStdString() + ": the name must end in .png" +
                                (view != nullptr ? " or .svg" : ""));
  save_file(path, [&](QIODevice& file) {
    QSvgGenerator svg;
    svg.setOutputDevice(&file);
    svg.setTitle(view->accessibleName());
    svg.setDescription("Drawn by lts-viewer");
    svg.setResolution(view->logicalDpiX());
    svg.setSize(view->size());
    svg.setViewBox(view->rect());
    QPainter painter(&svg);
    painter.setFont(view->font());
    view->paint_vectors(painter);
    return painter.end();
  });
}

void Window::dragEnterEvent(QDragEnterEvent* event) {
  if (!local_files(*event->mimeData()).empty()) event->acceptProposedAction();
}

} // namespace viewer
