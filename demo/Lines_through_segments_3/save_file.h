#ifndef LTS_VIEWER_SAVE_FILE_H
#define LTS_VIEWER_SAVE_FILE_H

#include <QSaveFile>

#include <ostream>
#include <stdexcept>

namespace viewer {

// Replaces the file only if `fill(QIODevice&)` returns true and all of it was written.
template <class Fill>
void save_file(const QString& path, const Fill& fill) {
  QSaveFile file(path);
  if (file.open(QIODevice::WriteOnly) && ((!fill(file) && file.error() == QFileDevice::NoError) || file.commit()))
    return;
  throw std::runtime_error((path + ": cannot write: " + file.errorString()).toStdString());
}

class Device_stream : private std::streambuf, public std::ostream {
public:
  explicit Device_stream(QIODevice& device) : std::ostream(this), m_device(device) {}

private:
  std::streamsize xsputn(const char* bytes, std::streamsize count) override {
    return std::max<qint64>(m_device.write(bytes, count), 0);
  }
  int overflow(int byte) override { return byte == EOF || m_device.putChar(static_cast<char>(byte)) ? 0 : EOF; }

  QIODevice& m_device;
};

} // namespace viewer

#endif // LTS_VIEWER_SAVE_FILE_H
