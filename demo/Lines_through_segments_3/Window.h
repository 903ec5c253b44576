#ifndef LTS_VIEWER_WINDOW_H
#define LTS_VIEWER_WINDOW_H

#include "Canvas.h"
#include "Input.h"

#include <QMainWindow>

class QMimeData;

namespace viewer {

constexpr const char* mesh_patterns = "*.obj *.off *.ply *.stl *.gltf *.glb";

// The path - is standard input, which is read at once.
std::vector<Source> sources_at(const QStringList& paths);
QString title_of(const std::vector<Source>& sources);

// What the windows share: dialogs, dropped files and pictures.
class Window : public QMainWindow {
public:
  // As PNG or SVG, by the extension. A null view means the whole window, as PNG. Throws if it cannot.
  void save_picture(Canvas* view, const QString& path);

protected:
  // Completes the views now, where they would be completed between events.
  virtual void settle() {}

  static QStringList local_files(const QMimeData& data);
  QStringList ask_for_meshes();

  // A name without an extension gets that of its filter. The name is empty if the user declines.
  std::pair<QString, QString> ask_for_name(const QString& title, const QStringList& filters);
  void ask_to_save_picture(Canvas* view);
  void show_failure(const QString& cause);

  void dragEnterEvent(QDragEnterEvent* event) override;
};

} // namespace viewer

#endif // LTS_VIEWER_WINDOW_H
