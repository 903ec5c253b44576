#include "tables.h"

#include "Drawing.h"

#include <QPixmap>

namespace viewer {

QIcon swatch(QRgb color) {
  QPixmap square(10, 10);
  square.fill(color);
  return square;
}

// A run of five or more is given by its ends.
QString number_list(const Numbers& numbers) {
  QStringList texts;
  for (std::size_t k = 0; k < numbers.size(); ++k) {
    std::size_t last = k;
    while (last + 1 < numbers.size() && numbers[last + 1] == numbers[last] + 1) ++last;
    texts << QString::number(numbers[k]);
    if (last - k < 4) continue;
    texts.last() += "–" + QString::number(numbers[last]);
    k = last;
  }
  return texts.join(", ");
}

Segment_table::Segment_table(Document& document, QObject* parent) : QAbstractTableModel(parent), m_document(document) {
  connect(&document, &Document::input_changed, this, [this] {
    // An edit keeps the current cell and the scroll position.
    const bool keeps_size = m_input && m_input->segments().size() == m_document.input()->segments().size();
    if (!keeps_size) beginResetModel();
    m_input = m_document.input();
    if (!keeps_size) return endResetModel();
    emit dataChanged(index(0, 0), index(rowCount({}) - 1, 5));
  });
}

QVariant Segment_table::data(const QModelIndex& index, int role) const {
  if (role == Qt::TextAlignmentRole) return Qt::AlignCenter;
  if (role != Qt::DisplayRole && role != Qt::EditRole && role != Qt::ToolTipRole) return {};
  return QString::fromStdString(m_input->coordinate_text(index.row(), index.column()));
}

QVariant Segment_table::headerData(int section, Qt::Orientation orientation, int role) const {
  if (orientation == Qt::Vertical && role == Qt::DecorationRole) return swatch(segment_rgb(section));
  if (role != Qt::DisplayRole) return {};
  return orientation == Qt::Vertical ? QString::number(section)
                                     : QString("%1%2").arg("xyz"[section % 3]).arg(section / 3 + 1);
}

// To move one edge would tear a polytope.
Qt::ItemFlags Segment_table::flags(const QModelIndex& index) const {
  return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, m_input && m_input->polytopes().empty());
}

bool Segment_table::setData(const QModelIndex& index, const QVariant& value, int role) {
  if (role != Qt::EditRole) return false;
  if (value != data(index, role)) m_document.edit(index.row(), index.column(), value.toString());
  return true;
}

Element_table::Element_table(const Document& document, QObject* parent)
    : QAbstractTableModel(parent), m_document(document) {
  connect(&document, &Document::answer_changed, this, [this] {
    beginResetModel();
    endResetModel();
  });
}

QVariant Element_table::data(const QModelIndex& index, int role) const {
  const Answer* answer = m_document.answer();
  if (answer == nullptr) return {};
  if (role == Qt::DecorationRole && index.column() == 0) return swatch(kind_color(answer->kind(index.row())));
  if (role != Qt::DisplayRole && role != Qt::ToolTipRole) return {};
  return index.column() == 0 ? kind_name(answer->kind(index.row())) : number_list(answer->generators(index.row()));
}

QVariant Element_table::headerData(int section, Qt::Orientation orientation, int role) const {
  if (role != Qt::DisplayRole || orientation == Qt::Vertical) return {};
  return section == 0 ? "kind" : "generators";
}

} // namespace viewer
