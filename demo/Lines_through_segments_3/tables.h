#ifndef LTS_VIEWER_TABLES_H
#define LTS_VIEWER_TABLES_H

#include "Document.h"

#include <QAbstractTableModel>
#include <QIcon>

namespace viewer {

QIcon swatch(QRgb color);
QString number_list(const Numbers& numbers);

// The coordinates of the segments, exact and open to editing.
class Segment_table : public QAbstractTableModel {
public:
  Segment_table(Document& document, QObject* parent);

  int rowCount(const QModelIndex&) const override { return m_input ? static_cast<int>(m_input->segments().size()) : 0; }
  int columnCount(const QModelIndex&) const override { return 6; }
  QVariant data(const QModelIndex& index, int role) const override;
  QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
  Qt::ItemFlags flags(const QModelIndex& index) const override;
  bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
  Document& m_document;
  std::shared_ptr<const Input> m_input;
};

// The elements of the answer.
class Element_table : public QAbstractTableModel {
public:
  Element_table(const Document& document, QObject* parent);

  int rowCount(const QModelIndex&) const override {
    return m_document.answer() ? static_cast<int>(m_document.answer()->rows()) : 0;
  }
  int columnCount(const QModelIndex&) const override { return 2; }
  QVariant data(const QModelIndex& index, int role) const override;
  QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
  const Document& m_document;
};

} // namespace viewer

#endif // LTS_VIEWER_TABLES_H
