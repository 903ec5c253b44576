#ifndef LTS_VIEWER_WIDGETS_H
#define LTS_VIEWER_WIDGETS_H

#include <QAction>
#include <QLabel>
#include <QMenu>

#include <functional>

namespace viewer {

template <class Widget>
Widget* named(Widget* widget, const char* name, const QString& help = {}) {
  widget->setObjectName(name);
  widget->setAccessibleName(name);
  widget->setToolTip(help);
  return widget;
}

// File names reach labels, so these never read markup.
inline QLabel* plain_label(const QString& text = {}) {
  auto* label = new QLabel(text);
  label->setTextFormat(Qt::PlainText);
  return label;
}

inline QLabel* paragraph(const char* name, const char* style) {
  QLabel* label = named(plain_label(), name);
  label->setWordWrap(true);
  label->setStyleSheet(QString("QLabel { color: #263238; padding: 6px 10px; %1 }").arg(style));
  label->hide();
  return label;
}

inline void show_text(QLabel& label, const QString& text) {
  label.setText(text);
  label.setVisible(!text.isEmpty());
}

inline QAction* add_action(QMenu& menu, const QString& text, const QKeySequence& shortcut, std::function<void()> act) {
  QAction* action = menu.addAction(text);
  action->setShortcut(shortcut);
  QObject::connect(action, &QAction::triggered, &menu, std::move(act));
  return action;
}

} // namespace viewer

#endif // LTS_VIEWER_WIDGETS_H
