#ifndef LTS_TOOLKIT_INPUT_GLTF_DOCUMENT_H
#define LTS_TOOLKIT_INPUT_GLTF_DOCUMENT_H

#include <CGAL/Lines_through_segments_3/internal/io/Source.h>

// tinygltf is given JSON in memory, and neither opens files nor decodes images.
#define TINYGLTF_NO_FS
#define TINYGLTF_NO_EXTERNAL_IMAGE
#define TINYGLTF_NO_STB_IMAGE
#define TINYGLTF_NO_STB_IMAGE_WRITE
#define TINYGLTF_NO_INCLUDE_JSON
#include <tiny_gltf.h>

namespace CGAL::Lines_through_segments::internal::input {

// A glTF or GLB file as tinygltf's model, with only what bears on the geometry. A primitive's indices are its attribute
// `INDICES`. Buffers are loaded on first use, so that those of images and animations may be missing. What meshopt or
// Draco has packed is handed out unpacked.
class Gltf_document {
public:
  // `source` must not be read further while this object lives. `before_opening`, if set, is told of each other file.
  Gltf_document(Source& source, std::function<void(const std::string&)> before_opening);

  Source& source() const { return m_source; }
  const tinygltf::Model& model() const { return m_model; }

  template <class Item>
  const Item& item(const std::vector<Item>& items, int index, const std::string& what) const {
    if (index < 0 || static_cast<std::size_t>(index) >= items.size())
      m_source.fail("there is no " + what + " " + std::to_string(index) + ": the file has " +
                    std::to_string(items.size()) + ", numbered from 0");
    return items[index];
  }

  std::string_view buffer_view(int index);

  // The distance between the values that packing has left to the floats of an accessor, or 0.
  double packed_step(int accessor) const { return m_steps.count(accessor) > 0 ? m_steps.at(accessor) : 0; }

private:
  struct Buffer {
    std::string uri;
    std::size_t length;
    std::optional<std::vector<unsigned char>> loaded;
  };

  std::string_view read_glb();
  std::string_view read_text();
  std::string screened(std::string_view json);
  void unpack_draco();
  std::string_view slice(int view, int index, std::size_t offset, std::size_t length);
  std::string_view buffer(int index);
  std::vector<unsigned char> load(const Buffer& buffer, const std::string& name);
  void count_bytes(std::size_t count);

  Source& m_source;
  std::function<void(const std::string&)> m_before_opening;
  tinygltf::Model m_model;
  std::vector<Buffer> m_buffers;
  std::optional<std::string_view> m_binary_chunk;
  std::map<int, std::string> m_unpacked_views;
  std::map<int, double> m_steps;
  std::size_t m_byte_count = 0;
  bool m_needs_meshopt = false;
};

} // namespace CGAL::Lines_through_segments::internal::input

#endif // LTS_TOOLKIT_INPUT_GLTF_DOCUMENT_H
