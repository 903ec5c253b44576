// The part of Gltf_document that undoes meshopt and Draco.
#include "Gltf_document.h"
#include "draco.h"
#include "meshopt.h"

namespace CGAL::Lines_through_segments::internal::input {
namespace {

template <class Decode>
auto decode_view(const Source& source, int view, const Decode& decode) {
  try {
    return decode();
  } catch (const Input_error&) {
    throw;
  } catch (const std::runtime_error& error) {
    source.fail("buffer view " + std::to_string(view) + " " + error.what());
  }
}

int whole_member(const tinygltf::Value& object, const char* name, int otherwise) {
  return object.Has(name) ? object.Get(name).GetNumberAsInt() : otherwise;
}

std::string text_member(const tinygltf::Value& object, const char* name) {
  return object.Has(name) ? object.Get(name).Get<std::string>() : "";
}

} // namespace

std::string_view Gltf_document::buffer_view(int index) {
  const tinygltf::BufferView& view = item(m_model.bufferViews, index, "buffer view");
  if (const auto known = m_unpacked_views.find(index); known != m_unpacked_views.end()) return known->second;
  // Unless the extension is required, the view's own buffer has the same data.
  if (view.extensions.empty() || !(m_needs_meshopt || item(m_buffers, view.buffer, "buffer").uri.empty()))
    return slice(index, view.buffer, view.byteOffset, view.byteLength);
  const tinygltf::Value& packing = view.extensions.begin()->second;
  const auto size = [&](const char* name) { return static_cast<std::size_t>(whole_member(packing, name, 0)); };
  const Meshopt_view packed{slice(index, whole_member(packing, "buffer", -1), size("byteOffset"), size("byteLength")),
                            size("count"), size("byteStride"), text_member(packing, "mode"),
                            text_member(packing, "filter")};
  count_bytes(packed.count * packed.stride);
  return m_unpacked_views[index] = decode_view(m_source, index, [&] { return decode_meshopt(packed); });
}

// Gives each primitive that has only Draco data accessors of its own. Their counts are those of the data, from which
// the counts that some exporters write differ.
void Gltf_document::unpack_draco() {
  for (tinygltf::Mesh& mesh : m_model.meshes)
    for (tinygltf::Primitive& primitive : mesh.primitives) {
      const auto packing = primitive.extensions.find("KHR_draco_mesh_compression");
      const auto positions = primitive.attributes.find("POSITION");
      if (packing == primitive.extensions.end() || positions == primitive.attributes.end() ||
          item(m_model.accessors, positions->second, "accessor").bufferView >= 0)
        continue;
      const int view = whole_member(packing->second, "bufferView", -1);
      const std::string_view bytes = buffer_view(view);
      std::map<std::string, int> numbers;
      for (const auto& [name, accessor] : primitive.attributes)
        if (packing->second.Has("attributes") && packing->second.Get("attributes").Has(name))
          numbers[name] = packing->second.Get("attributes").Get(name).GetNumberAsInt();
      if (numbers.count("POSITION") == 0)
        m_source.fail("a primitive under Draco does not tell where its positions are");
      const auto decode = [&] { return decode_draco(bytes, numbers, [&](std::size_t size) { count_bytes(size); }); };
      for (auto& [name, values] : decode_view(m_source, view, decode)) {
        tinygltf::Accessor accessor;
        accessor.normalized =
            name != "INDICES" && item(m_model.accessors, primitive.attributes[name], "accessor").normalized;
        accessor.bufferView = static_cast<int>(m_model.bufferViews.size());
        accessor.count = values.count;
        accessor.componentType = values.component_type;
        accessor.type = values.width == 3   ? TINYGLTF_TYPE_VEC3
                        : values.width == 4 ? TINYGLTF_TYPE_VEC4
                                            : TINYGLTF_TYPE_SCALAR;
        m_model.bufferViews.emplace_back();
        m_unpacked_views[accessor.bufferView] = std::move(values.bytes);
        primitive.attributes[name] = static_cast<int>(m_model.accessors.size());
        m_steps[primitive.attributes[name]] = values.step;
        m_model.accessors.push_back(std::move(accessor));
      }
      primitive.mode = TINYGLTF_MODE_TRIANGLES;
    }
}

} // namespace CGAL::Lines_through_segments::internal::input
