#include "gunzip.h"

#include <zlib.h>

#include <memory>
#include <new>

namespace CGAL::Lines_through_segments::internal::input {
namespace {

class Inflater {
public:
  Inflater(const Source& source, Byte_reader packed) : m_source(source), m_packed(std::move(packed)) {
    constexpr int gzip_only = 16;
    if (inflateInit2(&m_stream, gzip_only + MAX_WBITS) != Z_OK) throw std::bad_alloc();
  }
  Inflater(const Inflater&) = delete;
  Inflater& operator=(const Inflater&) = delete;
  ~Inflater() { inflateEnd(&m_stream); }

  std::size_t read(char* bytes, std::size_t size) {
    m_stream.next_out = reinterpret_cast<Bytef*>(bytes);
    m_stream.avail_out = static_cast<uInt>(size);
    while (m_stream.avail_out > 0 && (m_is_in_member || start_member())) {
      const bool has_more = has_input();
      const int status = inflate(&m_stream, Z_NO_FLUSH);
      if (status == Z_MEM_ERROR) throw std::bad_alloc();
      if (status == Z_BUF_ERROR && !has_more) m_source.stop("the gzip file is cut off");
      if (status != Z_OK && status != Z_STREAM_END)
        m_source.stop(std::string("the gzip file is damaged: ") + (m_stream.msg ? m_stream.msg : "unknown data"));
      m_is_in_member = status != Z_STREAM_END;
    }
    return size - m_stream.avail_out;
  }

private:
  bool has_input() {
    if (m_stream.avail_in > 0) return true;
    m_stream.next_in = reinterpret_cast<Bytef*>(m_input.data());
    m_stream.avail_in = static_cast<uInt>(m_packed(m_input.data(), m_input.size()));
    m_source.check_size(m_packed_size += m_stream.avail_in, 384, "packed bytes");
    return m_stream.avail_in > 0;
  }

  // `cat` and bgzip put several members in a file, and tapes pad it with zeros.
  bool start_member() {
    for (; has_input() && *m_stream.next_in == 0; --m_stream.avail_in) ++m_stream.next_in;
    return m_stream.avail_in > 0 && inflateReset(&m_stream) == Z_OK;
  }

  const Source& m_source;
  Byte_reader m_packed;
  z_stream m_stream{};
  std::array<char, 16384> m_input{};
  std::size_t m_packed_size = 0;
  bool m_is_in_member = false;
};

} // namespace

Byte_reader gunzip(const Source& source, Byte_reader packed) {
  return [inflater = std::make_shared<Inflater>(source, std::move(packed))](char* bytes, std::size_t size) {
    return inflater->read(bytes, size);
  };
}

} // namespace CGAL::Lines_through_segments::internal::input
